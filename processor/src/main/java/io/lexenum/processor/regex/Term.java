package io.lexenum.processor.regex;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A parsed part of a pattern, with the facts about its written form that the tree does not keep.
 *
 * @param consumes whether it can match some text
 * @param nullable whether it can match without consuming any
 * @param skippable whether it can do so anywhere, with no assertion on the way
 * @param rigid whether it has no alternatives and only exact counts, outside any lookaround
 * @param single its code points, if it always matches exactly one and Java can look behind for it
 */
record Term(
    Regex regex,
    boolean consumes,
    boolean nullable,
    boolean skippable,
    boolean rigid,
    @Nullable CodePointSet single) {
  static final Term EMPTY = new Term(Trees.EMPTY, false, true, true, true, null);
  static final Term LINE_BREAK = new Term(LineBreaks.PLAIN, true, false, false, true, null);

  static Term of(CodePointSet set) {
    return new Term(new Regex.Chars(set), true, false, false, true, set);
  }

  static Term assertion(Regex regex) {
    return new Term(regex, false, true, false, true, null);
  }

  static Term mark(int slot) {
    return new Term(new Regex.Mark(slot), false, true, true, true, null);
  }

  /** A part that consumes nothing, under a quantifier that lets it be left out. */
  static Term optionalEmpty(Term part, Quantifier quantifier) {
    Regex optional = new Regex.Repeat(part.regex, 0, 1, quantifier.lazy());
    return new Term(optional, false, true, true, false, null);
  }

  static Term sequence(List<Term> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    List<Regex> items = new ArrayList<>(parts.size());
    boolean consumes = false;
    boolean nullable = true;
    boolean skippable = true;
    boolean rigid = true;
    for (Term part : parts) {
      items.add(part.regex);
      consumes |= part.consumes;
      nullable &= part.nullable;
      skippable &= part.skippable;
      rigid &= part.rigid;
    }
    Regex regex = Trees.sequence(items);
    CodePointSet single = rigid && regex instanceof Regex.Chars chars ? chars.set() : null;
    return new Term(regex, consumes, nullable, skippable, rigid, single);
  }

  static Term choice(List<Term> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    List<Regex> options = new ArrayList<>(parts.size());
    CodePointSet single = CodePointSet.EMPTY;
    boolean consumes = false;
    boolean nullable = false;
    boolean skippable = false;
    for (Term part : parts) {
      options.add(part.regex);
      consumes |= part.consumes;
      nullable |= part.nullable;
      skippable |= part.skippable;
      single = single == null || part.single == null ? null : single.union(part.single);
    }
    Regex regex = single == null ? Trees.choice(options) : new Regex.Chars(single);
    return new Term(regex, consumes, nullable, skippable, false, single);
  }

  /** This term repeated, with {@code body} as the meaning of one round. */
  Term repeated(Regex body, Quantifier quantifier) {
    int min = quantifier.min();
    int max = quantifier.max();
    boolean once = min == 1 && max == 1;
    Regex repeat;
    if (max == 0 || (min == 0 && !consumes)) {
      repeat = Trees.EMPTY;
    } else {
      repeat = once || !consumes ? body : new Regex.Repeat(body, min, max, quantifier.lazy());
    }
    return new Term(
        repeat,
        consumes && max != 0,
        nullable || min == 0,
        skippable || min == 0,
        rigid && min == max,
        once && rigid ? single : null);
  }
}
