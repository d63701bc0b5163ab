package io.lexenum.antlr;

import static io.lexenum.antlr.AtnBuilder.link;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.antlr.v4.runtime.IntStream;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.PredicateTransition;
import org.antlr.v4.runtime.atn.RuleStartState;
import org.antlr.v4.runtime.atn.RuleTransition;
import org.antlr.v4.runtime.atn.SetTransition;
import org.antlr.v4.runtime.misc.IntervalSet;

/**
 * Reads the text of {@link LexerRules#interpreting}. Each method that reads a part of a rule takes
 * a state without moves, and gives the one that the part leads to.
 */
final class RuleParser {
  private static final IntervalSet ALL = IntervalSet.of(0, Character.MAX_CODE_POINT);

  private final String text;
  private final AtnBuilder builder;
  private final Map<String, RuleStartState> rules = new HashMap<>();
  private int at;

  private RuleParser(String text, int modes) {
    this.text = text;
    builder = new AtnBuilder(modes, Character.MAX_CODE_POINT);
  }

  static ATN parse(String text, List<String> modes, ToIntFunction<String> typeOfRule) {
    return new RuleParser(text, modes.size()).all(modes, typeOfRule);
  }

  private ATN all(List<String> modes, ToIntFunction<String> typeOfRule) {
    for (int mode = 0; peek() != IntStream.EOF; expect(';')) {
      String word = name();
      if (word.equals("mode")) {
        mode = modes.indexOf(name());
        require(mode >= 0, "the name of a mode");
        continue;
      }
      RuleStartState rule = rule(word.equals("fragment") ? name() : word);
      if (!word.equals("fragment")) {
        builder.offer(rule, mode, typeOfRule.applyAsInt(word));
      }
      expect(':');
      link(choice(rule), rule.stopState);
    }
    rules.forEach((name, rule) -> require(rule.getNumberOfTransitions() > 0, "a rule " + name));
    return builder.build();
  }

  private RuleStartState rule(String name) {
    return rules.computeIfAbsent(name, unseen -> builder.newRule());
  }

  private ATNState choice(ATNState from) {
    ATNState end = builder.newState();
    do {
      ATNState state = builder.newState();
      link(from, state);
      while (peek() != '|' && peek() != ')' && peek() != ';') {
        state = repeated(state);
      }
      link(state, end);
    } while (accept('|'));
    return end;
  }

  private ATNState repeated(ATNState from) {
    ATNState start = builder.newState();
    ATNState end = element(start);
    int suffix = peek();
    if (!accept('?') && !accept('*') && !accept('+')) {
      link(from, start);
      return end;
    }
    ATNState past = builder.newState();
    ATNState fork = builder.fork(start, past, accept('?'));
    link(from, suffix == '+' ? start : fork);
    link(end, suffix == '?' ? past : fork);
    return past;
  }

  private ATNState element(ATNState from) {
    if (accept('(')) {
      ATNState end = choice(from);
      expect(')');
      return end;
    } else if (accept('{')) {
      int number = number(10);
      return accept('?')
          ? builder.move(from, to -> new PredicateTransition(to, -1, number, false))
          : builder.action(from, number);
    } else if (accept('\'')) {
      ATNState state = from;
      while (!closes('\'')) {
        state = oneOf(state, IntervalSet.of(character()));
      }
      return state;
    } else if (accept('.')) {
      return oneOf(from, ALL);
    } else if (accept('~')) {
      return oneOf(from, set().complement(ALL));
    } else if (peek() == '[') {
      return oneOf(from, set());
    }
    String name = name();
    if (name.equals("EOF")) {
      return oneOf(from, IntervalSet.of(IntStream.EOF));
    }
    RuleStartState called = rule(name);
    return builder.move(from, to -> new RuleTransition(called, called.ruleIndex, 0, to));
  }

  private ATNState oneOf(ATNState from, IntervalSet set) {
    return builder.move(from, to -> new SetTransition(to, set));
  }

  private IntervalSet set() {
    expect('[');
    IntervalSet set = new IntervalSet();
    while (!closes(']')) {
      int first = character();
      set.add(first, closes('-') ? character() : first);
    }
    return set;
  }

  private int character() {
    int first = next();
    if (first != '\\') {
      return first;
    }
    int escaped = next();
    if (escaped == 'u') {
      expect('{');
      return number(16);
    }
    int control = "nrt".indexOf(escaped);
    return control < 0 ? escaped : "\n\r\t".charAt(control);
  }

  /** Digits and the brace after them. */
  private int number(int radix) {
    String digits = name();
    expect('}');
    return Integer.parseInt(digits, radix);
  }

  private String name() {
    peek();
    int start = at;
    while (at < text.length() && Character.isJavaIdentifierPart(text.codePointAt(at))) {
      next();
    }
    require(at > start, "a name");
    return text.substring(start, at);
  }

  private int next() {
    require(at < text.length(), "more");
    int codePoint = text.codePointAt(at);
    at += Character.charCount(codePoint);
    return codePoint;
  }

  /** The next character that is not a blank. */
  private int peek() {
    while (text.startsWith(" ", at)) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : IntStream.EOF;
  }

  private boolean accept(char wanted) {
    return peek() == wanted && closes(wanted);
  }

  /** As {@link #accept}, inside quotes or brackets, where blanks count. */
  private boolean closes(char wanted) {
    boolean found = at < text.length() && text.charAt(at) == wanted;
    at += found ? 1 : 0;
    return found;
  }

  private void expect(char wanted) {
    require(accept(wanted), "'" + wanted + "'");
  }

  private void require(boolean holds, String expected) {
    if (!holds) {
      throw new IllegalArgumentException(
          "The rules lack " + expected + " after: " + text.substring(Math.max(0, at - 40), at));
    }
  }
}
