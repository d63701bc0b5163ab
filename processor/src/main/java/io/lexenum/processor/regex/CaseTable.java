package io.lexenum.processor.regex;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The code points that differ only in case. ASCII patterns without {@code (?iu)} never load it. */
final class CaseTable {
  /** The sets of two or more code points with the same {@link #key}, by that key. */
  private static final Map<Integer, CodePointSet> BY_KEY = new HashMap<>();

  /** The same for simple case folding, less ASCII and the four letters that map into it. */
  private static final Map<Integer, CodePointSet> BY_FOLDING = new HashMap<>();

  static {
    // No plane after the second has cased letters, nor do the East Asian blocks.
    collect(0, 0x3000);
    collect(0xa000, 0xac00);
    collect(0xf900, 0x20000);
    for (Map.Entry<Integer, CodePointSet> entry : BY_KEY.entrySet()) {
      if (entry.getKey() > 0x7f) {
        BY_FOLDING.put(entry.getKey(), entry.getValue());
      }
    }
    // Unicode 15.1, which brought U+2FFC, folds three pairs that no case mapping joins.
    if (Character.isDefined(0x2ffc)) {
      foldTogether(0x390, 0x1fd3);
      foldTogether(0x3b0, 0x1fe3);
      foldTogether(0xfb05, 0xfb06);
    }
  }

  private CaseTable() {}

  private static void collect(int from, int to) {
    for (int codePoint = from; codePoint < to; codePoint++) {
      int key = key(codePoint);
      if (key != codePoint) {
        BY_KEY.put(key, withSameKey(key).union(CodePointSet.of(codePoint)));
      }
    }
  }

  private static void foldTogether(int one, int other) {
    CodePointSet pair = CodePointSet.of(one).union(CodePointSet.of(other));
    BY_FOLDING.put(one, pair);
    BY_FOLDING.put(other, pair);
  }

  /** What Java compares under {@code (?iu)}. */
  static int key(int codePoint) {
    return Character.toLowerCase(Character.toUpperCase(codePoint));
  }

  static CodePointSet withSameKey(int codePoint) {
    return BY_KEY.getOrDefault(key(codePoint), CodePointSet.of(codePoint));
  }

  /** What folds together with a code point outside ASCII. */
  static CodePointSet folded(int codePoint) {
    return BY_FOLDING.getOrDefault(key(codePoint), CodePointSet.of(codePoint));
  }

  /** The set with whatever folds together with its members outside ASCII. */
  static CodePointSet folded(CodePointSet set) {
    CodePointSet.Builder result = new CodePointSet.Builder().add(set);
    for (CodePointSet partners : BY_FOLDING.values()) {
      int present = 0;
      for (int i = 0; i < partners.rangeCount(); i++) {
        for (int member = partners.first(i); member <= partners.last(i); member++) {
          present += set.contains(member) ? 1 : 0;
        }
      }
      if (present > 0 && present < partners.size()) {
        result.add(partners);
      }
    }
    return result.build();
  }

  /**
   * The cased letters in a range under {@code (?iu)}. Java's rule is lopsided, so Java is asked.
   */
  static CodePointSet matchedByJavaRange(int first, int last) {
    String range =
        "(?iu)[\\x{" + Integer.toHexString(first) + "}-\\x{" + Integer.toHexString(last) + "}]";
    Matcher matcher = Pattern.compile(range).matcher("");
    CodePointSet.Builder matched = new CodePointSet.Builder();
    for (CodePointSet partners : BY_KEY.values()) {
      if (partners.first(0) > last || partners.last(partners.rangeCount() - 1) < first) {
        continue;
      }
      for (int i = 0; i < partners.rangeCount(); i++) {
        for (int member = partners.first(i); member <= partners.last(i); member++) {
          if (matcher.reset(Character.toString(member)).matches()) {
            matched.add(member, member);
          }
        }
      }
    }
    return matched.build();
  }
}
