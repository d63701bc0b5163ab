package io.lexenum.processor.automata;

import io.lexenum.processor.regex.CodePointSet;
import io.lexenum.processor.regex.ParsedPattern;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Looks for an input on which two patterns differ, by running their DFAs side by side. It serves
 * advice, so it gives up on large patterns: each method may throw {@link TooLargeException}.
 */
public final class PatternComparison {
  private static final int MAX_STATES = 2_000;
  private static final int MAX_VISITED = 20_000;

  /**
   * A search for a token that one DFA takes and the other does not.
   *
   * @param cut whether the token has ended
   * @param other the other's token state
   * @param verdicts the lookahead states of the other's matches, which must all fail
   */
  private record State(int taker, boolean cut, int other, Set<Integer> verdicts) {}

  /** How a state was reached. The first step has the text before the token, and a cut has none. */
  private record Step(State state, String text, @Nullable Step previous) {}

  /**
   * An input on which the second pattern takes more.
   *
   * @param shorter what the first takes
   * @param longer what the second takes, with its surroundings
   */
  public record LongerMatch(String shorter, Witness longer) {}

  private final Alphabet alphabet;
  private final Contexts contexts;
  private final Dfa first;
  private final Dfa second;

  /** Each symbol, the most readable first. */
  private final List<Integer> symbols = new ArrayList<>();

  private final Examples examples;

  public PatternComparison(ParsedPattern first, ParsedPattern second) {
    Set<CodePointSet> sets = new LinkedHashSet<>();
    Set<CodePointSet> behind = new LinkedHashSet<>();
    Syntax.collect(first.regex(), sets, behind);
    Syntax.collect(second.regex(), sets, behind);
    alphabet = new Alphabet(sets);
    contexts = Contexts.seenBy(behind, alphabet);
    this.first = determinize(first);
    this.second = determinize(second);
    examples = new Examples(alphabet);
    for (int symbol = 0; symbol < alphabet.size(); symbol++) {
      int at = symbols.size();
      while (at > 0 && examples.rank(symbols.get(at - 1)) > examples.rank(symbol)) {
        at--;
      }
      symbols.add(at, symbol);
    }
  }

  private Dfa determinize(ParsedPattern pattern) {
    return ThreadDeterminizer.determinize(
        pattern,
        new ThreadDeterminizer.Setting(
            alphabet, contexts, Budget.small(MAX_STATES), 0, new Conditions(alphabet)));
  }

  /** A shortest input on which the second has a longer match than any of the first, or null. */
  public @Nullable LongerMatch longerInSecond() {
    Witness longer = search(second, first, true);
    return longer == null ? null : new LongerMatch(offerOfFirst(longer), longer);
  }

  /** A shortest token, not empty, that the first matches and the second does not, or null. */
  public @Nullable Witness onlyInFirst() {
    return search(first, second, false);
  }

  /** Breadth first. With {@code orLonger}, the other must not match a longer text either. */
  private @Nullable Witness search(Dfa taker, Dfa other, boolean orLonger) {
    Deque<Step> queue = new ArrayDeque<>();
    for (int context = 0; context < contexts.count(); context++) {
      int example = contexts.example(context);
      State start = new State(taker.start(context), false, other.start(context), Set.of());
      String before = example == Contexts.START ? "" : examples.text(example);
      addSteps(new Step(start, before, null), taker, other, queue);
    }
    Set<List<Object>> seen = new HashSet<>();
    while (!queue.isEmpty()) {
      Step step = queue.remove();
      State at = step.state;
      // A list as the key, since linking a record's equals is slow in a cold JVM.
      if (!seen.add(List.of(at.taker, at.cut, at.other, at.verdicts))) {
        continue;
      }
      if (seen.size() > MAX_VISITED) {
        throw new TooLargeException(TooLargeException.Limit.WORK, 0);
      }
      if (at.cut && accepts(taker, at.taker) && !acceptsAny(other, at.verdicts)) {
        return witness(step);
      }
      int verdict = at.cut ? Dfa.NONE : taker.step(at.taker, alphabet.cut());
      if (verdict != Dfa.NONE) {
        Set<Integer> verdicts = Set.of(step(other, at.other, alphabet.cut()));
        State ended = new State(verdict, true, orLonger ? at.other : Dfa.NONE, verdicts);
        queue.addFirst(new Step(ended, "", step));
      }
      addSteps(step, taker, other, queue);
    }
    return null;
  }

  private void addSteps(Step from, Dfa taker, Dfa other, Deque<Step> queue) {
    State at = from.state;
    for (int symbol : symbols) {
      int next = step(taker, at.taker, symbol);
      if (next != Dfa.NONE) {
        int otherNext = step(other, at.other, symbol);
        Set<Integer> verdicts = new HashSet<>();
        for (int verdict : at.verdicts) {
          verdicts.add(step(other, verdict, symbol));
        }
        if (at.cut) {
          verdicts.add(step(other, otherNext, alphabet.cut()));
        }
        queue.add(
            new Step(new State(next, at.cut, otherNext, verdicts), examples.text(symbol), from));
      }
    }
  }

  /** The longest beginning of an input's token that the first pattern matches there. */
  private String offerOfFirst(Witness input) {
    int before =
        input.before().isEmpty()
            ? Contexts.START
            : alphabet.symbolOf(input.before().codePointAt(0));
    String text = input.text();
    int end = text.length();
    for (; end > 0; end = text.offsetByCodePoints(end, -1)) {
      int token = walk(first.start(contexts.after(before)), text.substring(0, end));
      if (accepts(
          first, walk(step(first, token, alphabet.cut()), text.substring(end) + input.after()))) {
        break;
      }
    }
    return text.substring(0, end);
  }

  private int walk(int from, String text) {
    int state = from;
    for (int codePoint : text.codePoints().toArray()) {
      state = step(first, state, alphabet.symbolOf(codePoint));
    }
    return state;
  }

  private static int step(Dfa dfa, int state, int symbol) {
    return state == Dfa.NONE ? Dfa.NONE : dfa.step(state, symbol);
  }

  private static boolean accepts(Dfa dfa, int state) {
    return state != Dfa.NONE && dfa.outcome(state) != Dfa.NONE;
  }

  private static boolean acceptsAny(Dfa dfa, Set<Integer> states) {
    for (int state : states) {
      if (accepts(dfa, state)) {
        return true;
      }
    }
    return false;
  }

  private static Witness witness(Step end) {
    StringBuilder text = new StringBuilder();
    StringBuilder after = new StringBuilder();
    Step at = end;
    for (; at.previous != null; at = at.previous) {
      (at.state.cut ? after : text).insert(0, at.text);
    }
    return new Witness(at.text, text.toString(), after.toString());
  }
}
