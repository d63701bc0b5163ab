package io.lexenum.processor.report;

import io.lexenum.processor.regex.CodePointSet;
import io.lexenum.processor.regex.PatternException;
import io.lexenum.processor.regex.Patterns;
import io.lexenum.processor.regex.Regex;
import io.lexenum.processor.regex.UnicodeData;
import io.lexenum.processor.spec.PatternSpec;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes a set of code points as a short class that means exactly that set. Where it helps, it uses
 * the Unicode properties that the enum mentions: {@code [\p{L}&&[^e]]}, not hundreds of ranges.
 */
final class SetNames {
  private static final Pattern PROPERTY = Pattern.compile("\\\\[pP](\\{[^}]*}|[A-Z])");
  private static final Pattern UNICODE_FLAG = Pattern.compile("\\(\\?[a-z]*U");
  private static final String SPECIAL_IN_CLASS = "\\[]^-&";
  private static final CodePointSet PUNCTUATION =
      CodePointSet.anyOf(" !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~");

  /** A set of up to so many ranges reads best as its ranges. */
  private static final int FEW_RANGES = 6;

  private final Map<String, CodePointSet> properties = new LinkedHashMap<>();
  private final Map<CodePointSet, String> names = new HashMap<>();

  SetNames(List<PatternSpec> patterns, Collection<String> fragments) {
    Map<String, CodePointSet> shorthands = new LinkedHashMap<>();
    for (String name : List.of("\\d", "\\w", "\\s", "\\D", "\\W", "\\S", ".", "[\\s\\S]")) {
      define(shorthands, name, UnicodeData.JDK);
    }
    shorthands.forEach((name, set) -> names.put(set, name));
    UnicodeData unicode = UnicodeData.of(patterns.stream().anyMatch(PatternSpec::bundledUnicode));
    patterns.forEach(pattern -> defineProperties(pattern.source(), unicode));
    fragments.forEach(fragment -> defineProperties(fragment, unicode));
  }

  private void defineProperties(String source, UnicodeData unicode) {
    for (Matcher found = PROPERTY.matcher(source); found.find(); ) {
      define(properties, "\\p" + found.group(1), unicode);
    }
    if (UNICODE_FLAG.matcher(source).find()) {
      for (String name : List.of("IsWord", "Nd", "IsWhite_Space", "IsAlphabetic")) {
        define(properties, "\\p{" + name + "}", unicode);
      }
    }
  }

  private static void define(Map<String, CodePointSet> classes, String name, UnicodeData unicode) {
    try {
      if (Patterns.regex(name, false, unicode).regex() instanceof Regex.Chars chars) {
        classes.put(name, chars.set());
      }
    } catch (PatternException notAProperty) {
      // It only looked like one, in a literal or a comment.
    }
  }

  String of(CodePointSet set) {
    return names.computeIfAbsent(set, this::shortest);
  }

  private String shortest(CodePointSet set) {
    if (set.size() == 1) {
      return set.contains(' ') ? "[ ]" : escape(set.first(0), "\\.[]{}()*+?^$|");
    }
    String positive = spell(set, false);
    String negative = spell(set.complement(), true);
    return negative.length() < positive.length() ? negative : positive;
  }

  /** Greedily takes the properties that leave the fewest ranges to add or to take away. */
  private String spell(CodePointSet set, boolean negated) {
    StringBuilder named = new StringBuilder();
    CodePointSet covered = CodePointSet.EMPTY;
    for (int least = set.rangeCount(); least > FEW_RANGES; ) {
      Map.Entry<String, CodePointSet> best = null;
      for (Map.Entry<String, CodePointSet> property : properties.entrySet()) {
        CodePointSet more = covered.union(property.getValue());
        int left = set.minus(more).rangeCount() + more.minus(set).rangeCount();
        if (left < least) {
          least = left;
          best = property;
        }
      }
      if (best == null) {
        break;
      }
      named.append(best.getKey());
      covered = covered.union(best.getValue());
    }
    String members = named + ranges(set.minus(covered));
    String except = ranges(covered.minus(set));
    if (!except.isEmpty()) {
      return negated
          ? "[[^" + members + "]" + except + "]"
          : "[" + members + "&&[^" + except + "]]";
    }
    if (!negated && properties.containsKey(members)) {
      return members;
    }
    return (negated ? "[^" : "[") + members + "]";
  }

  private static String ranges(CodePointSet set) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < set.rangeCount(); i++) {
      int first = set.first(i);
      int last = set.last(i);
      // Nobody knows by heart what lies between two punctuation marks.
      if (last - first < 2 || CodePointSet.range(first, last).minus(PUNCTUATION).isEmpty()) {
        for (int member = first; member <= last; member++) {
          text.append(escape(member, SPECIAL_IN_CLASS));
        }
      } else {
        text.append(escape(first, SPECIAL_IN_CLASS)).append('-');
        text.append(escape(last, SPECIAL_IN_CLASS));
      }
    }
    return text.toString();
  }

  private static String escape(int codePoint, String special) {
    int control = "\t\n\f\r".indexOf(codePoint);
    if (control >= 0) {
      return "\\" + "tnfr".charAt(control);
    }
    if (!isLegible(codePoint)) {
      return "\\x{" + Integer.toHexString(codePoint) + "}";
    }
    return (special.indexOf(codePoint) >= 0 ? "\\" : "") + Character.toString(codePoint);
  }

  /** Whether it has a shape of its own, and leaves the order of its neighbours alone. */
  private static boolean isLegible(int codePoint) {
    if (codePoint <= '~') {
      return codePoint >= ' ';
    }
    int type = Character.getType(codePoint);
    byte direction = Character.getDirectionality(codePoint);
    return direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT
        && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC
        && (Character.isLetter(codePoint)
            || type == Character.MATH_SYMBOL
            || type == Character.CURRENCY_SYMBOL
            || type == Character.OTHER_SYMBOL);
  }
}
