package io.lexenum.migrate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.NotSetTransition;
import org.antlr.v4.runtime.atn.RuleStopState;
import org.antlr.v4.runtime.atn.RuleTransition;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.runtime.misc.Interval;
import org.antlr.v4.tool.LexerGrammar;

/** Random texts that are nearly tokens of a grammar: walks through its rules, cut and spliced. */
final class AntlrInputs {
  private static final int MAX_STEPS = 400;

  private final ATN atn;
  private final Random random = new Random(1);
  private final List<ATNState> starts = new ArrayList<>();

  /** The rules with a choice or a loop, which thousands of keywords would drown out. */
  private final List<ATNState> branching = new ArrayList<>();

  AntlrInputs(LexerGrammar grammar) {
    atn = grammar.atn;
    starts.addAll(List.of(atn.ruleToStartState));
    atn.decisionToState.stream()
        .filter(it -> it.ruleIndex >= 0)
        .map(it -> atn.ruleToStartState[it.ruleIndex])
        .distinct()
        .forEach(branching::add);
  }

  /**
   * A text for each rule, and so many more. None is empty. ANTLR takes exponential time on some
   * rules that nest, so they are cut short.
   */
  List<String> texts(int count, int maxLength) {
    List<String> texts = new ArrayList<>();
    starts.forEach(start -> texts.add(walk(start)));
    for (int i = 0; i < count; i++) {
      StringBuilder text = new StringBuilder();
      for (int parts = 1 + random.nextInt(8); parts > 0; parts--) {
        int at = random.nextInt(4) == 0 ? random.nextInt(text.length() + 1) : text.length();
        text.insert(
            at,
            piece(walk(pick(branching.isEmpty() || random.nextInt(3) == 0 ? starts : branching))));
      }
      texts.add(text.toString());
    }
    // ANTLR's streams take no lone surrogate.
    return texts.stream()
        .map(text -> text.substring(0, Math.min(text.length(), maxLength)))
        .map(text -> new String(text.getBytes(UTF_8), UTF_8))
        .filter(text -> !text.isEmpty())
        .toList();
  }

  private String piece(String token) {
    int cut = random.nextInt(token.length() + 1);
    return switch (random.nextInt(10)) {
      case 0 -> token.substring(0, cut);
      case 1 -> token.substring(cut);
      case 2 -> token.toUpperCase(Locale.ROOT);
      default -> token;
    };
  }

  private String walk(ATNState start) {
    StringBuilder text = new StringBuilder();
    Deque<ATNState> returns = new ArrayDeque<>();
    ATNState state = start;
    for (int steps = 0; state != null && steps < MAX_STEPS; steps++) {
      if (state instanceof RuleStopState) {
        state = returns.poll();
        continue;
      }
      Transition move = pick(List.of(state.getTransitions()));
      if (move instanceof RuleTransition call) {
        returns.push(call.followState);
      } else if (!move.isEpsilon()) {
        text.append(characterOf(move, text));
      }
      state = move.target;
    }
    return text.toString();
  }

  /** Often one that the text already has, or one at the edge of a range. */
  private String characterOf(Transition move, StringBuilder text) {
    int old = text.isEmpty() ? ' ' : text.charAt(random.nextInt(text.length()));
    int candidate = random.nextBoolean() ? old : "\n\r\t a0\u00e9".charAt(random.nextInt(7));
    if (move.label() == null
        || (random.nextBoolean() && move.matches(candidate, 0, Character.MAX_CODE_POINT))) {
      return Character.toString(candidate);
    }
    Interval range = pick(move.label().getIntervals());
    int outside = move instanceof NotSetTransition || random.nextInt(30) == 0 ? 1 : 0;
    int codePoint =
        pick(
            List.of(
                range.a - outside, range.b + outside, range.a + random.nextInt(range.length())));
    return Character.isValidCodePoint(codePoint) ? Character.toString(codePoint) : "";
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
