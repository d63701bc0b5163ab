package io.lexenum.migrate.pattern;

import io.lexenum.processor.regex.CodePointSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a set as a character class, with the named classes that make it shorter. */
final class ClassSpeller {
  private static final CodePointSet CAPITALS = CodePointSet.range('A', 'Z');
  private static final CodePointSet LETTERS_AND_DIGITS =
      CAPITALS.union(CodePointSet.range('a', 'z')).union(CodePointSet.range('0', '9'));
  private static final int MAX_LISTED = 10;

  private final Function<Fragment, Spelled.Piece> references;
  private final CodePointSet implied;

  /** Under {@code ignoreCase}, capitals can go without saying. */
  ClassSpeller(Function<Fragment, Spelled.Piece> references, boolean leavesOutCapitals) {
    this.references = references;
    implied = leavesOutCapitals ? CAPITALS : CodePointSet.EMPTY;
  }

  /** The members are those of the parts, less some, and some more. */
  private record Recipe(
      boolean negated, List<Fragment> parts, CodePointSet less, CodePointSet more) {
    static Recipe of(CodePointSet set, boolean negated, List<Fragment> parts) {
      CodePointSet members = negated ? set.complement() : set;
      CodePointSet named = CodePointSet.EMPTY;
      for (Fragment part : parts) {
        named = named.union(((Expr.Chars) part.body).set());
      }
      return new Recipe(negated, parts, named.minus(members), members.minus(named));
    }

    int length() {
      // A range up to the last code point is a sign that the author negated the class.
      return less.rangeCount()
          + more.rangeCount()
          + (more.contains(Character.MAX_CODE_POINT) ? 1 : 0);
    }
  }

  List<Spelled.Piece> spell(Expr.Chars chars) {
    CodePointSet set = chars.set();
    if (set.isEmpty()) {
      return List.of(text("[^\\s\\S]"));
    }
    Recipe best =
        Stream.of(
                Recipe.of(set, false, chars.parts()),
                Recipe.of(set, true, chars.parts()),
                Recipe.of(set, false, List.of()),
                Recipe.of(set, true, List.of()))
            .min(Comparator.comparingInt(Recipe::length))
            .orElseThrow();
    CodePointSet more = best.more().minus(implied);
    if (!best.negated() && best.parts().isEmpty() && more.size() == 1) {
      return List.of(text(character(more.first(0))));
    }
    if (!best.negated()
        && best.less().isEmpty()
        && best.parts().stream().anyMatch(it -> it.spelling == null)) {
      return union(best.parts(), more);
    }
    if (!best.negated() && best.parts().size() == 1 && best.length() == 0) {
      return inside(best.parts().get(0));
    }
    List<Spelled.Piece> pieces = new ArrayList<>(List.of(text(best.negated() ? "[^" : "[")));
    if (best.less().isEmpty()) {
      best.parts().forEach(part -> pieces.addAll(inside(part)));
    } else {
      pieces.add(text("["));
      best.parts().forEach(part -> pieces.addAll(inside(part)));
      pieces.add(text("&&[^"));
      addRanges(best.less(), pieces);
      pieces.add(text("]]"));
    }
    addRanges(more, pieces);
    pieces.add(text("]"));
    return pieces;
  }

  /** A class cannot hold a reference, but a choice of single characters is as good as a class. */
  private List<Spelled.Piece> union(List<Fragment> parts, CodePointSet more) {
    if (parts.size() == 1 && more.isEmpty()) {
      return List.of(references.apply(parts.get(0)));
    }
    List<Spelled.Piece> pieces = new ArrayList<>();
    for (Fragment part : parts) {
      pieces.add(text(pieces.isEmpty() ? "(?:" : "|"));
      pieces.addAll(part.spelling == null ? List.of(references.apply(part)) : inside(part));
    }
    if (!more.isEmpty()) {
      pieces.add(text("|["));
      addRanges(more, pieces);
      pieces.add(text("]"));
    }
    pieces.add(text(")"));
    return pieces;
  }

  /** A named class as it can stand in another. */
  private List<Spelled.Piece> inside(Fragment part) {
    return part.spelling != null
        ? List.of(text(part.spelling))
        : new ClassSpeller(references, false).spell((Expr.Chars) part.body);
  }

  /** Letters and digits come first. Punctuation is listed, since few know its order. */
  private static void addRanges(CodePointSet set, List<Spelled.Piece> pieces) {
    List<String> words = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (int i = 0; i < set.rangeCount(); i++) {
      CodePointSet range = CodePointSet.range(set.first(i), set.last(i));
      CodePointSet marks = range.minus(LETTERS_AND_DIGITS);
      if (set.first(i) < ' ' || set.last(i) > '~' || marks.size() > MAX_LISTED) {
        others.addAll(ranges(range));
        continue;
      }
      words.addAll(ranges(range.intersect(LETTERS_AND_DIGITS)));
      IntStream.rangeClosed(set.first(i), set.last(i))
          .filter(marks::contains)
          .forEach(c -> others.add(member(c)));
    }
    Stream.concat(words.stream(), others.stream()).forEach(range -> pieces.add(text(range)));
  }

  private static List<String> ranges(CodePointSet set) {
    List<String> ranges = new ArrayList<>();
    for (int i = 0; i < set.rangeCount(); i++) {
      int span = set.last(i) - set.first(i);
      ranges.add(
          member(set.first(i)) + (span == 0 ? "" : (span == 1 ? "" : "-") + member(set.last(i))));
    }
    return ranges;
  }

  private static Spelled.Piece text(String text) {
    return new Spelled.Piece(text, null);
  }

  /** One code point outside a class. */
  static String character(int codePoint) {
    return escape(codePoint, "\\.[{()*+?^$|");
  }

  private static String member(int codePoint) {
    return escape(codePoint, "\\[]^-");
  }

  private static String escape(int c, String special) {
    int named = "\t\n\r\f".indexOf(c);
    if (named >= 0) {
      return "\\" + "tnrf".charAt(named);
    } else if (c < ' ' || (c > '~' && c < 0xa0)) {
      return String.format("\\x%02x", c);
    } else if (c > Character.MAX_VALUE || Character.isSurrogate((char) c)) {
      return String.format("\\x{%x}", c);
    }
    return (special.indexOf(c) >= 0 ? "\\" : "") + (char) c;
  }
}
