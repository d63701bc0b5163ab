package io.lexenum.processor.regex;

import java.util.Map;
import java.util.function.IntPredicate;

/** The case mappings of {@link UnicodeTables}. */
final class BundledCases extends CaseTable {
  static final CaseTable TABLE = new BundledCases().collect();

  private final Map<Integer, Integer> upper = UnicodeTables.caseMapping("upper");
  private final Map<Integer, Integer> lower = UnicodeTables.caseMapping("lower");
  private final Map<Integer, Integer> folding = UnicodeTables.caseMapping("fold");

  private BundledCases() {}

  @Override
  int toUpperCase(int codePoint) {
    return upper.getOrDefault(codePoint, codePoint);
  }

  @Override
  int toLowerCase(int codePoint) {
    return lower.getOrDefault(codePoint, codePoint);
  }

  @Override
  int fold(int codePoint, int key) {
    return folding.getOrDefault(codePoint, codePoint);
  }

  /** The rule of JDK 17 to 25. */
  @Override
  IntPredicate javaRange(int first, int last) {
    CodePointSet range = CodePointSet.range(first, last);
    return c -> range.contains(c) || range.contains(toUpperCase(c)) || range.contains(key(c));
  }
}
