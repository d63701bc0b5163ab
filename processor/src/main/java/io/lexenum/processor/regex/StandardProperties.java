package io.lexenum.processor.regex;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Properties in the spellings of UTS 18, such as {@code XID_Start} and {@code WB=ALetter}, with
 * their members from {@link UnicodeTables}.
 */
final class StandardProperties {
  /** Loosely these would cover Unicode, though Java's names, a capital away, cover only ASCII. */
  private static final List<String> POSIX_LOOKALIKES =
      List.of("alpha", "cntrl", "digit", "lower", "punct", "space", "upper");

  private StandardProperties() {}

  /** The members, under {@code (?i)} if caseless, or null for an unknown name. */
  static @Nullable CodePointSet named(String name, boolean caseless) {
    String loose = loose(name).replace(':', '=');
    if (POSIX_LOOKALIKES.contains(loose)) {
      return null;
    }
    CodePointSet members = unprefixed(loose, caseless);
    if (members == null && loose.startsWith("is")) {
      members = unprefixed(loose.substring(2), caseless);
    }
    return members == null && loose.startsWith("in")
        ? UnicodeTables.set("blk", loose.substring(2))
        : members;
  }

  /** A name without what UTS 18 ignores in it: case, blanks, hyphens and underscores. */
  static String loose(String name) {
    StringBuilder loose = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c != '_' && c != '-' && !Classes.SPACE.contains(c)) {
        loose.append(PatternReader.isLetter(c) ? (char) (c | 0x20) : c);
      }
    }
    return loose.toString();
  }

  /** The table of a property that has values, by its loose name, or null. */
  static @Nullable String tableOf(String property) {
    return switch (property) {
      case "gc", "generalcategory" -> "gc";
      case "sc", "script" -> "sc";
      case "scx", "scriptextensions" -> "scx";
      case "blk", "block" -> "blk";
      case "wb", "wordbreak" -> "wb";
      case "gcb", "graphemeclusterbreak" -> "gcb";
      case "lb", "linebreak" -> "lb";
      case "sb", "sentencebreak" -> "sb";
      case "ea", "eastasianwidth" -> "ea";
      default -> null;
    };
  }

  private static @Nullable CodePointSet unprefixed(String loose, boolean caseless) {
    int equals = loose.indexOf('=');
    if (equals >= 0) {
      return withValue(loose.substring(0, equals), loose.substring(equals + 1), caseless);
    }
    CodePointSet members = binary(loose, caseless);
    members = members != null ? members : category(loose, caseless);
    return members != null ? members : UnicodeTables.set("sc", loose);
  }

  private static @Nullable CodePointSet withValue(String property, String value, boolean caseless) {
    String table = tableOf(property);
    if (table != null) {
      return table.equals("gc") ? category(value, caseless) : UnicodeTables.set(table, value);
    }
    CodePointSet members = binary(property, caseless);
    return switch (value) {
      case "y", "yes", "t", "true" -> members;
      case "n", "no", "f", "false" -> members == null ? null : members.complement();
      default -> null;
    };
  }

  /** Under {@code (?i)} each case stands for all three, as in Java. */
  static @Nullable CodePointSet binary(String loose, boolean caseless) {
    return switch (loose) {
      case "any" -> CodePointSet.ALL;
      case "ascii" -> CodePointSet.ASCII;
      case "assigned" -> UnicodeTables.known("gc", "cn").complement();
      case "lower", "lowercase", "upper", "uppercase" ->
          caseless ? anyCase() : UnicodeTables.known("binary", loose);
      default -> UnicodeTables.set("binary", loose);
    };
  }

  static CodePointSet anyCase() {
    return UnicodeTables.known("binary", "lowercase")
        .union(UnicodeTables.known("binary", "uppercase"))
        .union(UnicodeTables.known("gc", "lt"));
  }

  static @Nullable CodePointSet category(String loose, boolean caseless) {
    return switch (loose) {
      case "lu", "uppercaseletter", "ll", "lowercaseletter", "lt", "titlecaseletter" ->
          UnicodeTables.known("gc", caseless ? "lc" : loose);
      default -> UnicodeTables.set("gc", loose);
    };
  }
}
