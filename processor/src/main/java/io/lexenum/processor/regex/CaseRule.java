package io.lexenum.processor.regex;

/** Which other code points a written one stands for. */
enum CaseRule {
  EXACT,

  /** {@code ignoreCase}: simple case folding, with ASCII letters kept to themselves. */
  FOLD,

  /** {@code (?i)}. */
  JAVA_ASCII,

  /** {@code (?iu)}, under which Java treats a character, a run and a range each its own way. */
  JAVA_UNICODE;

  /** A character on its own, or in a class. */
  CodePointSet single(int codePoint, UnicodeData unicode) {
    if (this == JAVA_UNICODE) {
      return unicode.cases().toUpperCase(codePoint) == unicode.cases().key(codePoint)
          ? CodePointSet.of(codePoint)
          : unicode.cases().withSameKey(codePoint);
    }
    if (this == FOLD && codePoint > 0x7f) {
      return unicode.cases().folded(codePoint);
    }
    return range(codePoint, codePoint, unicode);
  }

  /** One of several characters in a row. Only there does a small sharp s match the capital. */
  CodePointSet inRun(int codePoint, UnicodeData unicode) {
    return this == JAVA_UNICODE
        ? unicode.cases().withSameKey(codePoint)
        : single(codePoint, unicode);
  }

  CodePointSet range(int first, int last, UnicodeData unicode) {
    CodePointSet written = CodePointSet.range(first, last);
    if (this == EXACT) {
      return written;
    }
    if (this == JAVA_UNICODE) {
      return written.union(unicode.cases().matchedByJavaRange(first, last));
    }
    return this == FOLD ? fold(written, unicode) : withAsciiPartners(written);
  }

  /** The set with all that {@code ignoreCase} pairs with its members. */
  static CodePointSet fold(CodePointSet set, UnicodeData unicode) {
    boolean ascii = set.isEmpty() || set.last(set.rangeCount() - 1) <= 0x7f;
    return withAsciiPartners(ascii ? set : unicode.cases().folded(set));
  }

  private static CodePointSet withAsciiPartners(CodePointSet set) {
    CodePointSet.Builder partners = new CodePointSet.Builder();
    for (int i = 0; i < set.rangeCount() && set.first(i) <= 'z'; i++) {
      for (int c = Math.max(set.first(i), 'A'); c <= Math.min(set.last(i), 'z'); c++) {
        if (PatternReader.isLetter(c)) {
          partners.add(c ^ 0x20, c ^ 0x20);
        }
      }
    }
    return set.union(partners.build());
  }
}
