package io.lexenum.processor.regex;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A parsed part of a pattern, with the facts about its written form that the tree does not keep.
 *
 * @param consumes whether it can match some text
 * @param nullable whether it can match without consuming any
 * @param rigid whether it has no alternatives and only exact counts, outside any lookaround
 * @param single its code points, if it always matches exactly one and Java can look behind for it
 * @param assertions those that the text around this part could still make misplaced
 */
record Fragment(
    Regex regex,
    boolean consumes,
    boolean nullable,
    boolean rigid,
    @Nullable CodePointSet single,
    List<Assertion> assertions) {
  static final Fragment EMPTY = zeroWidth(Trees.EMPTY, List.of());
  static final Fragment LINE_BREAK =
      new Fragment(LineBreaks.PLAIN, true, false, true, null, List.of());

  static Fragment of(CodePointSet set) {
    return new Fragment(new Regex.Chars(set), true, false, true, set, List.of());
  }

  static Fragment zeroWidth(Regex regex, List<Assertion> assertions) {
    return new Fragment(regex, false, true, true, null, assertions);
  }

  static Fragment sequence(List<Fragment> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    int firstText = parts.size();
    int lastText = -1;
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i).consumes) {
        firstText = Math.min(firstText, i);
        lastText = i;
      }
    }
    List<Regex> items = new ArrayList<>(parts.size());
    List<Assertion> assertions = new ArrayList<>();
    boolean nullable = true;
    boolean rigid = true;
    for (int i = 0; i < parts.size(); i++) {
      Fragment part = parts.get(i);
      items.add(part.regex);
      nullable &= part.nullable;
      rigid &= part.rigid;
      for (Assertion assertion : part.assertions) {
        assertions.add(assertion.surrounded(firstText < i, lastText > i));
      }
    }
    Regex regex = Trees.sequence(items);
    CodePointSet single = rigid && regex instanceof Regex.Chars chars ? chars.set() : null;
    return new Fragment(regex, lastText >= 0, nullable, rigid, single, assertions);
  }

  static Fragment choice(List<Fragment> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    List<Regex> options = new ArrayList<>(parts.size());
    List<Assertion> assertions = new ArrayList<>();
    CodePointSet single = CodePointSet.EMPTY;
    boolean consumes = false;
    boolean nullable = false;
    for (Fragment part : parts) {
      options.add(part.regex);
      assertions.addAll(part.assertions);
      consumes |= part.consumes;
      nullable |= part.nullable;
      single = single == null || part.single == null ? null : single.union(part.single);
    }
    Regex regex = single == null ? Trees.choice(options) : new Regex.Chars(single);
    return new Fragment(regex, consumes, nullable, false, single, assertions);
  }

  /** This fragment repeated, with {@code body} as the meaning of one round. */
  Fragment repeated(Regex body, Quantifier quantifier) {
    int min = quantifier.min();
    int max = quantifier.max();
    boolean once = min == 1 && max == 1;
    Regex repeat;
    if (max == 0 || (min == 0 && !consumes)) {
      repeat = Trees.EMPTY;
    } else {
      repeat = once || !consumes ? body : new Regex.Repeat(body, min, max, quantifier.lazy());
    }
    boolean betweenRounds = consumes && quantifier.loops();
    List<Assertion> placed = new ArrayList<>();
    for (Assertion assertion : assertions) {
      placed.add(assertion.surrounded(betweenRounds, betweenRounds));
    }
    return new Fragment(
        repeat,
        consumes && max != 0,
        nullable || min == 0,
        rigid && min == max,
        once && rigid ? single : null,
        placed);
  }
}
