package io.lexenum.processor.codegen.pack;

import io.lexenum.processor.automata.Alphabet;
import io.lexenum.processor.automata.Dfa;
import io.lexenum.processor.automata.TokenDfa;
import io.lexenum.processor.codegen.plan.Plan;
import io.lexenum.processor.codegen.plan.WindowCodes;
import io.lexenum.processor.spec.Effect;
import io.lexenum.processor.spec.PatternSpec;
import io.lexenum.processor.spec.TokenSet;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Packs what the runtime's {@code TokenSet}, {@code Table} and {@code Keywords} read, in their
 * order.
 */
public final class TokenSetPacker {
  /** Every later runtime must go on reading this format. */
  private static final int FORMAT = 3;

  private static final int MAX_LITERAL = 60;
  private static final int NONE = Dfa.NONE;

  private TokenSetPacker() {}

  public static List<String> effects(
      TokenSet tokenSet, List<String> callbacks, List<String> guards) {
    List<Effect> effects = tokenSet.effects();
    List<String> modes = tokenSet.modes();
    int[][] columns = new int[9][effects.size()];
    for (int i = 0; i < effects.size(); i++) {
      Effect effect = effects.get(i);
      columns[0][i] = effect.constant();
      columns[1][i] = effect.skip() ? 1 : 0;
      columns[2][i] = effect.pop() ? 1 : 0;
      columns[3][i] = modes.indexOf(effect.push());
      columns[4][i] = modes.indexOf(effect.switchTo());
      columns[5][i] = callbacks.indexOf(effect.callback());
      columns[6][i] = effect.more() ? 1 : 0;
      columns[7][i] = guards.indexOf(effect.guard());
      columns[8][i] = effect.otherwise();
    }
    Packer packer =
        new Packer()
            .add(FORMAT)
            .add(tokenSet.constants().size())
            .add(namesHash(tokenSet.constants()))
            .add(tokenSet.keepByteOrderMark() ? 1 : 0)
            .add(tokenSet.unmatched() - NONE)
            .add(tokenSet.endOfInput() - NONE)
            .addArray(columns[0], 0)
            .addArray(columns[1], 0)
            .addArray(columns[2], 0)
            .addArray(columns[3], NONE)
            .addArray(columns[4], NONE)
            .addArray(columns[5], NONE)
            .addArray(columns[6], 0)
            .add(tokenSet.unmatchedRuns() ? 1 : 0)
            .add(tokenSet.allowsEmpty() ? 1 : 0)
            .add(modes.size());
    for (String mode : modes) {
      packer.add(tokenSet.mustClose(mode) ? 1 : 0);
    }
    int guarded = guards.isEmpty() ? 0 : effects.size();
    packer.addArray(columns[7], guarded, NONE).addArray(columns[8], guarded, NONE);
    BitSet caseless = new BitSet();
    for (PatternSpec pattern : tokenSet.patterns()) {
      if (pattern.ignoreCase()) {
        caseless.set(pattern.effect().constant());
      }
    }
    String[] literals = literals(tokenSet);
    for (int constant = 0; constant < literals.length; constant++) {
      packer.add(literals[constant].length());
      for (char c : literals[constant].toCharArray()) {
        packer.add(c);
      }
      if (!literals[constant].isEmpty()) {
        packer.add(caseless.get(constant) ? 1 : 0);
      }
    }
    return packer.chunks();
  }

  /** For each constant the one short text that it stands for, or else the empty string. */
  private static String[] literals(TokenSet tokenSet) {
    String[] literals = new String[tokenSet.constants().size()];
    for (PatternSpec pattern : tokenSet.patterns()) {
      int constant = pattern.effect().constant();
      String text = pattern.source();
      boolean verbatim = text.length() <= MAX_LITERAL && (pattern.literal() || isVerbatim(text));
      boolean agrees = literals[constant] == null || literals[constant].equals(text);
      literals[constant] = verbatim && agrees ? text : "";
    }
    for (int i = 0; i < literals.length; i++) {
      literals[i] = Objects.requireNonNullElse(literals[i], "");
    }
    return literals;
  }

  private static boolean isVerbatim(String regex) {
    for (int i = 0; i < regex.length(); i++) {
      if ("\\.[{()*+?^$|".indexOf(regex.charAt(i)) >= 0) {
        return false;
      }
    }
    return true;
  }

  /** Each word and its ordinal, by length and then alphabetically. */
  public static List<String> keywords(Map<String, Integer> words, List<Effect> effects) {
    Map<String, String> sorted = new TreeMap<>();
    for (Map.Entry<String, Integer> word : words.entrySet()) {
      String text = word.getKey();
      sorted.put(
          (char) text.length() + text, text + " " + effects.get(word.getValue()).constant() + " ");
    }
    Packer packer = new Packer();
    for (String entry : sorted.values()) {
      packer.addText(entry);
    }
    return packer.chunks();
  }

  /** Lets the runtime notice an enum that has changed. Packed numbers have 31 bits. */
  private static int namesHash(List<String> constants) {
    int hash = 0;
    for (String name : constants) {
      hash = hash * 0x9e3779b1 + name.hashCode();
    }
    return hash >>> 1;
  }

  public static List<String> table(TokenDfa tokens, List<Effect> effects, Plan plan) {
    Packer packer = new Packer();
    addAlphabet(packer, tokens, plan.codes);
    addStates(packer, tokens, effects);
    addRows(packer, tokens);
    return packer.addArray(plan.loops, NONE).chunks();
  }

  private static void addAlphabet(Packer packer, TokenDfa tokens, WindowCodes codes) {
    Alphabet alphabet = tokens.alphabet();
    int[] intervals = alphabet.intervalStarts();
    packer.addRisingArray(intervals).add(intervals.length);
    for (int first : intervals) {
      packer.add(alphabet.symbolOf(first));
    }
    packer.add(alphabet.size());
    for (int symbol = 0; symbol < alphabet.size(); symbol++) {
      packer.add(tokens.contexts().after(symbol));
    }
    for (int symbol = 0; symbol < alphabet.size(); symbol++) {
      packer.add(WindowCodes.STOP - codes.codeOf(symbol));
    }
    packer.add(tokens.contexts().count());
  }

  private static void addStates(Packer packer, TokenDfa tokens, List<Effect> effects) {
    Dfa dfa = tokens.dfa();
    packer.add(dfa.entryCount());
    for (int entry = 0; entry < dfa.entryCount(); entry++) {
      packer.add(dfa.start(entry) - NONE);
    }
    BitSet pastCut = tokens.statesPastCut();
    int[] endingEffects = new int[dfa.size()];
    int[] lookaheads = new int[dfa.size()];
    int[] unfinished = tokens.nearestEffects();
    for (int state = 0; state < dfa.size(); state++) {
      if (pastCut.get(state)) {
        endingEffects[state] = dfa.outcome(state);
        lookaheads[state] = tokens.isCertain(state) ? NONE : state;
      } else {
        endingEffects[state] = tokens.accepted(state);
        lookaheads[state] = endingEffects[state] == NONE ? tokens.verdict(state) : NONE;
      }
      boolean mayBreakOff = endingEffects[state] == NONE && !pastCut.get(state);
      unfinished[state] = mayBreakOff ? effects.get(unfinished[state]).constant() : NONE;
      // A guard may refuse a match, just as a lookahead may.
      if (!mayBreakOff && !pastCut.get(state) && effects.get(endingEffects[state]).isGuarded()) {
        endingEffects[state] = NONE;
        lookaheads[state] = tokens.verdict(state);
      }
    }
    packer.addArray(endingEffects, NONE).addArray(lookaheads, NONE).addArray(unfinished, NONE);
  }

  /**
   * A row covers every symbol but the cut, with runs that lead nowhere in the gaps, or is empty.
   */
  private static void addRows(Packer packer, TokenDfa tokens) {
    Dfa dfa = tokens.dfa();
    int capacity = 0;
    for (int state = 0; state < dfa.size(); state++) {
      capacity += 2 * dfa.runCount(state) + 1;
    }
    int[] rowStarts = new int[dfa.size() + 1];
    int[] symbols = new int[capacity];
    int[] targets = new int[capacity];
    int count = 0;
    for (int state = 0; state < dfa.size(); state++) {
      int runs =
          tokens.isCertain(state)
              ? 0
              : dfa.runCount(state) - (tokens.verdict(state) == NONE ? 0 : 1);
      int covered = 0;
      for (int run = 0; run < runs; run++) {
        if (dfa.first(state, run) > covered) {
          symbols[count] = covered;
          targets[count++] = NONE;
        }
        symbols[count] = dfa.first(state, run);
        targets[count++] = dfa.target(state, run);
        covered = dfa.last(state, run) + 1;
      }
      if (runs > 0 && covered < tokens.alphabet().size()) {
        symbols[count] = covered;
        targets[count++] = NONE;
      }
      rowStarts[state + 1] = count;
    }
    packer.addRisingArray(rowStarts).addArray(symbols, count, 0).addArray(targets, count, NONE);
  }
}
