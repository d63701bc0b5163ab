package io.lexenum.processor.automata;

import io.lexenum.processor.regex.CodePointSet;
import io.lexenum.processor.regex.Regex;
import java.util.ArrayList;
import java.util.List;

/** Thompson's construction, built back to front so that each part knows where it leads. */
final class Thompson {
  final List<Nfa.State> states;

  /** The states at which a lazy quantifier chooses between leaving and one more round. */
  final List<Nfa.State> lazyForks = new ArrayList<>();

  private final Alphabet alphabet;
  private final Budget budget;
  private final int pattern;

  /** Adds the states of one pattern to a list. */
  Thompson(List<Nfa.State> states, Alphabet alphabet, Budget budget, int pattern) {
    this.states = states;
    this.alphabet = alphabet;
    this.budget = budget;
    this.pattern = pattern;
  }

  /** Adds a pattern that takes any rest of the input. Gives its start. */
  int plainPattern(Regex regex) {
    int rest = newState();
    states.get(rest).accepting = true;
    states.get(rest).edges =
        List.of(new Nfa.Edge(CodePointSet.range(0, alphabet.size() - 1), rest));
    return build(regex, step(CodePointSet.of(alphabet.cut()), rest));
  }

  /** Adds a copy of a DFA. Gives the number of its state 0. */
  int embed(Dfa dfa) {
    int base = states.size();
    for (int state = 0; state < dfa.size(); state++) {
      List<Nfa.Edge> edges = new ArrayList<>();
      dfa.labels(state).forEach((target, label) -> edges.add(new Nfa.Edge(label, base + target)));
      Nfa.State copy = states.get(newState());
      copy.edges = List.copyOf(edges);
      copy.accepting = dfa.outcome(state) != Dfa.NONE;
    }
    return base;
  }

  /** Gives the state from which the regex leads to {@code next}. */
  int build(Regex regex, int next) {
    if (!budget.expand()) {
      throw new TooLargeException(TooLargeException.Limit.EXPANSION, pattern);
    }
    if (regex instanceof Regex.Chars chars) {
      return step(alphabet.label(chars.set()), next);
    }
    if (regex instanceof Regex.Sequence sequence) {
      int start = next;
      for (int i = sequence.items().size() - 1; i >= 0; i--) {
        start = build(sequence.items().get(i), start);
      }
      return start;
    }
    if (regex instanceof Regex.Choice choice) {
      int[] options = new int[choice.options().size()];
      for (int i = 0; i < options.length; i++) {
        options[i] = build(choice.options().get(i), next);
      }
      return fork(options);
    }
    if (regex instanceof Regex.Repeat repeat) {
      return repeat(repeat, next);
    }
    int guarded = fork(new int[] {next});
    states.get(guarded).guard = regex;
    return guarded;
  }

  private int repeat(Regex.Repeat repeat, int next) {
    int start = next;
    int copies = repeat.min();
    if (repeat.max() == Regex.Repeat.UNBOUNDED) {
      int loop = newState();
      int body = build(repeat.body(), loop);
      choose(loop, repeat, body, next);
      start = copies-- > 0 ? body : loop;
    } else {
      // Nested as (x(x)?)?, which keeps the sets of active states small.
      for (int i = repeat.min(); i < repeat.max(); i++) {
        int body = build(repeat.body(), start);
        start = newState();
        choose(start, repeat, body, next);
      }
    }
    for (int i = 0; i < copies; i++) {
      start = build(repeat.body(), start);
    }
    return start;
  }

  private void choose(int fork, Regex.Repeat repeat, int more, int leave) {
    states.get(fork).empties = repeat.lazy() ? new int[] {leave, more} : new int[] {more, leave};
    if (repeat.lazy()) {
      lazyForks.add(states.get(fork));
    }
  }

  private int step(CodePointSet label, int next) {
    int state = newState();
    states.get(state).edges = List.of(new Nfa.Edge(label, next));
    return state;
  }

  private int fork(int[] targets) {
    int state = newState();
    states.get(state).empties = targets;
    return state;
  }

  int newState() {
    states.add(new Nfa.State(pattern));
    return states.size() - 1;
  }
}
