package io.lexenum.processor.regex;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * The sets behind {@code \p{..}}. The common ones come straight from {@link Character}. For the
 * rest {@link Pattern} is asked, so the names and their members are those of the running JDK.
 */
final class JdkProperties {
  /** The general categories, indexed by {@link Character#getType}, which never gives 17. */
  static final List<String> CATEGORIES =
      List.of(
          "Cn", "Lu", "Ll", "Lt", "Lm", "Lo", "Mn", "Me", "Mc", "Nd", "Nl", "No", "Zs", "Zl", "Zp",
          "Cc", "Cf", "Cn", "Co", "Cs", "Pd", "Ps", "Pe", "Pc", "Po", "Sm", "Sc", "Sk", "So", "Pi",
          "Pf");

  static final List<String> POSIX =
      List.of(
          "ASCII", "Alnum", "Alpha", "Blank", "Cntrl", "Digit", "Graph", "Lower", "Print", "Punct",
          "Space", "Upper", "XDigit");

  private JdkProperties() {}

  private static CodePointSet known(String name) {
    return UnicodeData.JDK.known(name);
  }

  /** The members under {@code (?i)} and {@code (?U)} as given, or null for an unknown name. */
  static @Nullable CodePointSet named(String name, boolean caseless, boolean unicode) {
    CodePointSet category = category(name.startsWith("Is") ? name.substring(2) : name, caseless);
    if (category != null) {
      return category;
    }
    // These two are \w and \s under (?U), as Pattern's documentation defines them.
    if (name.equals("IsWord")) {
      CodePointSet joiners = CodePointSet.range(0x200c, 0x200d);
      return known("IsAlphabetic")
          .union(known("M"))
          .union(known("Nd"))
          .union(known("Pc"))
          .union(joiners);
    }
    if (name.equals("IsWhite_Space")) {
      return known("Z").union(Classes.SPACE).union(Classes.VERTICAL_SPACE);
    }
    for (Direct property : Direct.values()) {
      if (property.names.contains(name)) {
        return property.members();
      }
    }
    int flags =
        (caseless ? Pattern.CASE_INSENSITIVE : 0) | (unicode ? Pattern.UNICODE_CHARACTER_CLASS : 0);
    Matcher matcher;
    try {
      matcher = Pattern.compile("\\p{" + name + "}", flags).matcher("");
    } catch (PatternSyntaxException unknownName) {
      return null;
    }
    StringBuilder input = new StringBuilder(2);
    return new CodeSpace(2) {
      @Override
      int valueOf(int codePoint) {
        input.setLength(0);
        return matcher.reset(input.appendCodePoint(codePoint)).matches() ? 1 : 0;
      }
    }.partition(!unicode && POSIX.contains(name) ? 0x7f : Character.MAX_CODE_POINT)[1];
  }

  private static @Nullable CodePointSet category(String name, boolean caseless) {
    boolean anyCase = caseless && (name.equals("Lu") || name.equals("Ll") || name.equals("Lt"));
    CodePointSet members = null;
    for (int type = 0; type < CATEGORIES.size() && !name.isEmpty(); type++) {
      if (anyCase
          ? type >= Character.UPPERCASE_LETTER && type <= Character.TITLECASE_LETTER
          : CATEGORIES.get(type).startsWith(name)) {
        members = members == null ? ByType.SETS[type] : members.union(ByType.SETS[type]);
      }
    }
    return members;
  }

  /** One pass, on first use, serves every category. */
  private static final class ByType {
    static final CodePointSet[] SETS =
        new CodeSpace(CATEGORIES.size()) {
          @Override
          int valueOf(int codePoint) {
            return Character.getType(codePoint);
          }
        }.partition(Character.MAX_CODE_POINT);
  }

  /** The properties that identifiers are made of. No flag changes them. */
  private enum Direct {
    JAVA_START("javaJavaIdentifierStart"),
    JAVA_PART("javaJavaIdentifierPart"),
    UNICODE_START("javaUnicodeIdentifierStart"),
    UNICODE_PART("javaUnicodeIdentifierPart"),
    LETTER("javaLetter", "IsLetter"),
    LETTER_OR_DIGIT("javaLetterOrDigit"),
    DIGIT("javaDigit", "IsDigit"),
    ALPHABETIC("javaAlphabetic", "IsAlphabetic"),
    WHITESPACE("javaWhitespace");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    final List<String> names;

    Direct(String... names) {
      this.names = List.of(names);
    }

    CodePointSet members() {
      return new CodeSpace(2) {
        @Override
        int valueOf(int codePoint) {
          return holdsFor(codePoint) ? 1 : 0;
        }
      }.partition(Character.MAX_CODE_POINT)[1];
    }

    boolean holdsFor(int codePoint) {
      return switch (this) {
        case JAVA_START -> Character.isJavaIdentifierStart(codePoint);
        case JAVA_PART -> Character.isJavaIdentifierPart(codePoint);
        case UNICODE_START -> Character.isUnicodeIdentifierStart(codePoint);
        case UNICODE_PART -> Character.isUnicodeIdentifierPart(codePoint);
        case LETTER -> Character.isLetter(codePoint);
        case LETTER_OR_DIGIT -> Character.isLetterOrDigit(codePoint);
        case DIGIT -> Character.isDigit(codePoint);
        case ALPHABETIC -> Character.isAlphabetic(codePoint);
        case WHITESPACE -> Character.isWhitespace(codePoint);
      };
    }
  }
}
