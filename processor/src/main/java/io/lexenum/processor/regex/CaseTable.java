package io.lexenum.processor.regex;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;

/** The code points that differ only in case. ASCII patterns without {@code (?iu)} never load it. */
abstract class CaseTable {
  /** The sets of two or more code points with the same {@link #key}, by that key. */
  private final Map<Integer, CodePointSet> byKey = new HashMap<>();

  /** The same for {@link #fold}, less ASCII and the letters that fold into it. */
  private final Map<Integer, CodePointSet> byFolding = new HashMap<>();

  abstract int toUpperCase(int codePoint);

  abstract int toLowerCase(int codePoint);

  /** The member that stands for all that fold together with a code point of this {@link #key}. */
  abstract int fold(int codePoint, int key);

  /** What a range matches under {@code (?iu)}. */
  abstract IntPredicate javaRange(int first, int last);

  /** Fills the table, once the mappings can be asked. */
  final CaseTable collect() {
    // No plane after the second has cased letters, nor do the East Asian blocks.
    collect(0, 0x3000);
    collect(0xa000, 0xac00);
    collect(0xf900, 0x20000);
    return this;
  }

  private void collect(int from, int to) {
    for (int codePoint = from; codePoint < to; codePoint++) {
      int key = key(codePoint);
      if (key != codePoint) {
        join(byKey, key, codePoint);
      }
      int folded = fold(codePoint, key);
      if (folded != codePoint && folded > 0x7f) {
        join(byFolding, folded, codePoint);
      }
    }
  }

  private static void join(Map<Integer, CodePointSet> sets, int key, int member) {
    sets.put(key, sets.getOrDefault(key, CodePointSet.of(key)).union(CodePointSet.of(member)));
  }

  /** What Java compares under {@code (?iu)}. */
  final int key(int codePoint) {
    return toLowerCase(toUpperCase(codePoint));
  }

  final CodePointSet withSameKey(int codePoint) {
    return byKey.getOrDefault(key(codePoint), CodePointSet.of(codePoint));
  }

  /** What folds together with a code point outside ASCII. */
  final CodePointSet folded(int codePoint) {
    return byFolding.getOrDefault(fold(codePoint, key(codePoint)), CodePointSet.of(codePoint));
  }

  /** The set with whatever folds together with its members outside ASCII. */
  final CodePointSet folded(CodePointSet set) {
    CodePointSet.Builder result = new CodePointSet.Builder().add(set);
    for (CodePointSet partners : byFolding.values()) {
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

  /** The cased letters that a range matches under {@code (?iu)}. */
  final CodePointSet matchedByJavaRange(int first, int last) {
    IntPredicate matches = javaRange(first, last);
    CodePointSet.Builder matched = new CodePointSet.Builder();
    for (CodePointSet partners : byKey.values()) {
      if (partners.first(0) > last || partners.last(partners.rangeCount() - 1) < first) {
        continue;
      }
      for (int i = 0; i < partners.rangeCount(); i++) {
        for (int member = partners.first(i); member <= partners.last(i); member++) {
          if (matches.test(member)) {
            matched.add(member, member);
          }
        }
      }
    }
    return matched.build();
  }
}
