package io.lexenum.migrate.pattern;

import static io.lexenum.processor.automata.Dfa.NONE;
import static io.lexenum.processor.automata.TextDfa.END;
import static io.lexenum.processor.automata.TextDfa.MAX_STATES;

import io.lexenum.processor.automata.Algebra;
import io.lexenum.processor.automata.StateElimination;
import io.lexenum.processor.automata.StateElimination.Edge;
import io.lexenum.processor.automata.TextDfa;
import io.lexenum.processor.automata.TextDfa.State;
import io.lexenum.processor.automata.TooLargeException;
import io.lexenum.processor.regex.CodePointSet;
import io.lexenum.processor.regex.Regex;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A set of texts. Two languages are equal if they hold the same texts. A text that must reach the
 * end of the input has the symbol {@link TextDfa#END} after it.
 */
public final class Language {
  private static final StateElimination.Limits WRITABLE =
      new StateElimination.Limits(MAX_STATES, 10_000, 5_000_000);

  private static final Language ANY_TEXT = of(Exprs.ANY_TEXT);
  private static final Language ANY_TEXT_TO_END =
      asWritten(Exprs.sequence(Exprs.ANY_TEXT, Exprs.END), Meaning.ALL);

  /** Which of the texts that fit an expression it can match. A lexer takes the longest of them. */
  public enum Meaning {
    /** Every one. */
    ALL,
    /** Java's, with a lazy quantifier: a match ends every way that comes later in order. */
    FIRST,
    /** ANTLR's: a match ends only those later ways that have passed a lazy quantifier. */
    ANTLR
  }

  private final List<State> states;

  private Language(Supplier<TextDfa> dfa) {
    try {
      states = dfa.get().states();
    } catch (TooLargeException e) {
      throw new TooComplexException(
          switch (e.limit()) {
            case STATES -> "its automaton has more than " + MAX_STATES + " states";
            case EXPANSION -> "it is too large once its fragments are written out";
            case WORK -> "its automaton takes too many steps to build";
          });
    }
  }

  public static Language of(Expr expr) {
    return of(expr, Meaning.ALL);
  }

  /** Lookaround always holds. */
  public static Language of(Expr expr, Meaning meaning) {
    Language written = asWritten(expr, meaning);
    if (!Exprs.contains(expr, Exprs.END::equals)) {
      return written;
    }
    // No text follows the end, and matching the end twice is the same as once.
    Language ended = written.accepting(written::acceptsAfterEnds).intersect(ANY_TEXT_TO_END);
    return written.intersect(ANY_TEXT).union(ended);
  }

  private static Language asWritten(Expr expr, Meaning meaning) {
    Regex regex = new Regexes(it -> meaning == Meaning.FIRST ? it.lazy() : it.exact()).of(expr);
    return new Language(
        () ->
            switch (meaning) {
              case ALL -> TextDfa.ofAll(regex);
              case FIRST -> TextDfa.ofLazy(regex);
              case ANTLR -> TextDfa.ofAntlr(regex);
            });
  }

  /** What an expression matches as a Lexenum pattern, if its lookaround holds. */
  public static Language ofPattern(Expr expr) {
    return of(expr, Exprs.isLazy(expr) ? Meaning.FIRST : Meaning.ALL);
  }

  public boolean isEmpty() {
    return states.stream().noneMatch(State::accepts);
  }

  public boolean contains(String text) {
    return accepts(text.codePoints().reduce(0, this::step));
  }

  public Language union(Language other) {
    return combine(other, holders -> true);
  }

  public Language intersect(Language other) {
    return combine(other, holders -> holders.size() == 2);
  }

  public Language minus(Language other) {
    return combine(other, holders -> !holders.contains(1));
  }

  public boolean overlaps(Language other) {
    boolean startAlike = !firstSet().intersect(other.firstSet()).isEmpty();
    return (accepts(0) && other.accepts(0)) || (startAlike && !intersect(other).isEmpty());
  }

  /** Every beginning of a text, the whole and the empty one included. */
  public Language prefixes() {
    return isEmpty() ? this : accepting(state -> true);
  }

  /** The texts that match by reaching the end of the input. */
  public Language beforeEnd() {
    return accepting(state -> accepts(step(state, END)));
  }

  /** The code points with which a text can start. */
  public CodePointSet firstSet() {
    return states.get(0).moves().values().stream()
        .reduce(CodePointSet.EMPTY, CodePointSet::union)
        .intersect(CodePointSet.ALL);
  }

  /** An expression for these texts, with no lazy loop. */
  public Expr toExpr() {
    Regex regex = StateElimination.regex(0, WRITABLE, this::edges);
    if (regex == null && !isEmpty()) {
      throw new TooComplexException("the only pattern found for it is too long");
    }
    return regex == null ? Exprs.NOTHING : Regexes.toExpr(regex);
  }

  private List<Edge> edges(int state) {
    List<Edge> edges = new ArrayList<>();
    states.get(state).moves().forEach((to, set) -> edges.add(new Edge(new Regex.Chars(set), to)));
    if (accepts(state)) {
      edges.add(new Edge(Algebra.EMPTY, StateElimination.END));
    }
    return edges;
  }

  private int step(int state, int symbol) {
    if (state != NONE) {
      for (Map.Entry<Integer, CodePointSet> move : states.get(state).moves().entrySet()) {
        if (move.getValue().contains(symbol)) {
          return move.getKey();
        }
      }
    }
    return NONE;
  }

  private boolean accepts(int state) {
    return state != NONE && states.get(state).accepts();
  }

  private boolean acceptsAfterEnds(int from) {
    return IntStream.iterate(from, state -> state != NONE, state -> step(state, END))
        .limit(states.size())
        .anyMatch(this::accepts);
  }

  /** The texts that lead to the chosen states. */
  private Language accepting(IntPredicate chosen) {
    List<State> changed =
        IntStream.range(0, states.size())
            .mapToObj(state -> new State(chosen.test(state), states.get(state).moves()))
            .toList();
    return new Language(() -> TextDfa.combine(List.of(changed), holders -> true));
  }

  /** The test is told which languages hold a text: 0 for this one, and 1 for the other. */
  private Language combine(Language other, Predicate<List<Integer>> keeps) {
    return new Language(() -> TextDfa.combine(List.of(states, other.states), keeps));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Language that && states.equals(that.states);
  }

  @Override
  public int hashCode() {
    return states.hashCode();
  }
}
