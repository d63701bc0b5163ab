package io.lexenum.processor.regex;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The names that mean something of their own in Java, as {@code Pattern} and {@code Character}
 * define them, with members from {@link UnicodeTables}. Java's names for categories, scripts,
 * blocks and most binary properties are spellings of UTS 18, and are left to {@link
 * StandardProperties}.
 */
final class BundledJavaProperties {
  /** Java lets it start and continue a Unicode identifier, though Unicode does not. */
  private static final CodePointSet VERTICAL_TILDE = CodePointSet.of(0x2e2f);

  private BundledJavaProperties() {}

  /** The members under {@code (?i)} and {@code (?U)} as given, or null for any other name. */
  static @Nullable CodePointSet named(String name, boolean caseless, boolean unicodeClasses) {
    String lowerCase = name.toLowerCase(Locale.ROOT);
    if (lowerCase.startsWith("gc=") || lowerCase.startsWith("general_category=")) {
      return plain(name.substring(name.indexOf('=') + 1), caseless);
    }
    if (name.startsWith("Is")) {
      CodePointSet members = afterIs(lowerCase.substring(2), caseless);
      return members != null ? members : plain(name.substring(2), caseless);
    }
    CodePointSet members = unicodeClasses ? posix(lowerCase, caseless) : null;
    return members != null ? members : plain(name, caseless);
  }

  private static @Nullable CodePointSet afterIs(String name, boolean caseless) {
    return switch (name) {
      case "hexdigit", "hex_digit" -> posix("xdigit", caseless);
      case "titlecase" -> titleCase(caseless);
      case "word" -> binary("alphabetic").union(binary("joincontrol")).union(any("m", "nd", "pc"));
      default -> posix(name, caseless);
    };
  }

  /** The POSIX classes as they cover all of Unicode. */
  private static @Nullable CodePointSet posix(String name, boolean caseless) {
    return switch (name) {
      case "alpha", "lower", "upper", "space" -> StandardProperties.binary(name, caseless);
      case "cntrl", "digit", "punct" -> any(name);
      case "alnum" -> binary("alphabetic").union(any("nd"));
      case "blank" -> any("zs").union(CodePointSet.of('\t'));
      case "graph" -> any("z", "cc", "cs", "cn").complement();
      case "print" -> any("zl", "zp", "cc", "cs", "cn").complement();
      case "xdigit" ->
          any("nd").union(Classes.ranges('A', 'F', 'a', 'f', 0xff21, 0xff26, 0xff41, 0xff46));
      default -> null;
    };
  }

  private static @Nullable CodePointSet plain(String name, boolean caseless) {
    if (JdkProperties.POSIX.contains(name)) {
      return JdkProperties.named(name, caseless, false); // ASCII is the same on every JDK.
    }
    return switch (name) {
      case "all" -> CodePointSet.ALL;
      case "L1" -> CodePointSet.range(0, 0xff);
      case "LD", "javaLetterOrDigit" -> any("l", "nd");
      case "javaLowerCase" -> StandardProperties.binary("lowercase", caseless);
      case "javaUpperCase" -> StandardProperties.binary("uppercase", caseless);
      case "javaTitleCase" -> titleCase(caseless);
      case "javaAlphabetic" -> binary("alphabetic");
      case "javaIdeographic" -> binary("ideographic");
      case "javaMirrored" -> binary("bidimirrored");
      case "javaDigit" -> any("nd");
      case "javaLetter" -> any("l");
      case "javaDefined" -> any("cn").complement();
      case "javaSpaceChar" -> any("z");
      case "javaISOControl" -> any("cc");
      case "javaWhitespace" ->
          any("z")
              .minus(Classes.ranges(0xa0, 0xa0, 0x2007, 0x2007, 0x202f, 0x202f))
              .union(Classes.ranges('\t', '\r', 0x1c, 0x1f));
      case "javaIdentifierIgnorable" -> ignorable();
      case "javaJavaIdentifierStart" -> any("l", "nl", "sc", "pc");
      case "javaJavaIdentifierPart" ->
          any("l", "nl", "sc", "pc", "nd", "mc", "mn").union(ignorable());
      case "javaUnicodeIdentifierStart" -> binary("idstart").union(VERTICAL_TILDE);
      case "javaUnicodeIdentifierPart" ->
          binary("idcontinue").union(VERTICAL_TILDE).union(ignorable());
      default -> null;
    };
  }

  private static CodePointSet titleCase(boolean caseless) {
    return caseless ? StandardProperties.anyCase() : any("lt");
  }

  private static CodePointSet ignorable() {
    return any("cf").union(Classes.ranges(0, 8, 0x0e, 0x1b, 0x7f, 0x9f));
  }

  private static CodePointSet binary(String name) {
    return UnicodeTables.known("binary", name);
  }

  /** The members of any of these categories. */
  private static CodePointSet any(String... categories) {
    CodePointSet members = CodePointSet.EMPTY;
    for (String category : categories) {
      members = members.union(UnicodeTables.known("gc", category));
    }
    return members;
  }
}
