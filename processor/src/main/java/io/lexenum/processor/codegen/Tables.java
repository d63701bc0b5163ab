package io.lexenum.processor.codegen;

import io.lexenum.processor.automata.Alphabet;
import io.lexenum.processor.automata.Dfa;
import io.lexenum.processor.automata.TokenDfa;
import io.lexenum.processor.spec.Effect;
import io.lexenum.processor.spec.TokenSet;
import java.util.BitSet;
import java.util.List;

/** Writes the data that the runtime's {@code Automaton} and {@code Table} read, in their order. */
final class Tables {
  /** Every later runtime must go on reading this format. */
  private static final int FORMAT = 2;

  private static final int NONE = Dfa.NONE;

  private Tables() {}

  static Packer rules(TokenSet tokenSet, List<Effect> effects, List<String> callbacks) {
    List<String> modes = tokenSet.modes();
    int[][] columns = new int[6][effects.size()];
    for (int i = 0; i < effects.size(); i++) {
      Effect effect = effects.get(i);
      columns[0][i] = effect.constant();
      columns[1][i] = effect.skip() ? 1 : 0;
      columns[2][i] = effect.pop() ? 1 : 0;
      columns[3][i] = modes.indexOf(effect.push());
      columns[4][i] = modes.indexOf(effect.switchTo());
      columns[5][i] = callbacks.indexOf(effect.callback());
    }
    return new Packer()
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
        .addArray(columns[5], NONE);
  }

  /** Lets the runtime notice an enum that has changed. Packed numbers have 31 bits. */
  private static int namesHash(List<String> constants) {
    int hash = 0;
    for (String name : constants) {
      hash = hash * 0x9e3779b1 + name.hashCode();
    }
    return hash >>> 1;
  }

  static Packer table(TokenDfa tokens, List<Effect> effects) {
    Packer packer = new Packer();
    addAlphabet(packer, tokens);
    addStates(packer, tokens, effects);
    addRows(packer, tokens);
    return packer;
  }

  private static void addAlphabet(Packer packer, TokenDfa tokens) {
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
    packer.add(tokens.contexts().count());
  }

  private static void addStates(Packer packer, TokenDfa tokens, List<Effect> effects) {
    Dfa dfa = tokens.dfa();
    packer.add(dfa.entryCount());
    for (int entry = 0; entry < dfa.entryCount(); entry++) {
      packer.add(dfa.start(entry) - NONE);
    }
    BitSet pastCut = tokens.statesPastCut();
    int[] rules = new int[dfa.size()];
    int[] lookaheads = new int[dfa.size()];
    int[] unfinished = tokens.nearestEffects();
    for (int state = 0; state < dfa.size(); state++) {
      if (pastCut.get(state)) {
        rules[state] = dfa.outcome(state);
        lookaheads[state] = tokens.isCertain(state) ? NONE : state;
      } else {
        rules[state] = tokens.accepted(state);
        lookaheads[state] = rules[state] == NONE ? tokens.verdict(state) : NONE;
      }
      boolean mayBreakOff = rules[state] == NONE && !pastCut.get(state);
      unfinished[state] = mayBreakOff ? effects.get(unfinished[state]).constant() : NONE;
    }
    packer.addArray(rules, NONE).addArray(lookaheads, NONE).addArray(unfinished, NONE);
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
