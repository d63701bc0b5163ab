package io.lexenum.processor.regex;

import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The case mappings of the running JDK. */
final class JdkCases extends CaseTable {
  /** Unicode 15.1, which brought U+2FFC, folds three pairs that no case mapping joins. */
  private static final boolean FOLDS_UNMAPPED_PAIRS = Character.isDefined(0x2ffc);

  static final CaseTable TABLE = new JdkCases().collect();

  private JdkCases() {}

  @Override
  int toUpperCase(int codePoint) {
    return Character.toUpperCase(codePoint);
  }

  @Override
  int toLowerCase(int codePoint) {
    return Character.toLowerCase(codePoint);
  }

  @Override
  int fold(int codePoint, int key) {
    if (!FOLDS_UNMAPPED_PAIRS) {
      return key;
    }
    return switch (codePoint) {
      case 0x1fd3 -> 0x390;
      case 0x1fe3 -> 0x3b0;
      case 0xfb05 -> 0xfb06;
      default -> key;
    };
  }

  /** Java's rule is lopsided, so Java is asked. */
  @Override
  IntPredicate javaRange(int first, int last) {
    String range =
        "(?iu)[\\x{" + Integer.toHexString(first) + "}-\\x{" + Integer.toHexString(last) + "}]";
    Matcher matcher = Pattern.compile(range).matcher("");
    return codePoint -> matcher.reset(Character.toString(codePoint)).matches();
  }
}
