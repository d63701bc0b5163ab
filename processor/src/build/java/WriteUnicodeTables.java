import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.text.UnicodeSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/**
 * A step of the build: derives the processor's Unicode tables from ICU4J. {@code UnicodeTables}
 * reads them, and describes their format.
 */
final class WriteUnicodeTables {
  /** Binary properties of ICU's own, which Unicode does not define. */
  private static final Set<Integer> NOT_UNICODES =
      Set.of(
          UProperty.CASE_SENSITIVE,
          UProperty.NFC_INERT,
          UProperty.NFD_INERT,
          UProperty.NFKC_INERT,
          UProperty.NFKD_INERT,
          UProperty.POSIX_ALNUM,
          UProperty.POSIX_BLANK,
          UProperty.POSIX_GRAPH,
          UProperty.POSIX_PRINT,
          UProperty.POSIX_XDIGIT,
          UProperty.SEGMENT_STARTER);

  private static final List<String> CATEGORY_GROUPS =
      List.of("C", "L", "LC", "M", "N", "P", "S", "Z");

  /** More than any property or value has. */
  private static final int MAX_NAMES = 8;

  private WriteUnicodeTables() {}

  /** Takes the folder to write to. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    Files.writeString(folder.resolve("binary.txt"), binary(false));
    Files.writeString(folder.resolve("strings.txt"), binary(true));
    Files.writeString(folder.resolve("gc.txt"), categories());
    Files.writeString(folder.resolve("sc.txt"), scripts(UProperty.SCRIPT));
    Files.writeString(folder.resolve("scx.txt"), scripts(UProperty.SCRIPT_EXTENSIONS));
    Files.writeString(folder.resolve("blk.txt"), values(UProperty.BLOCK));
    Files.writeString(folder.resolve("wb.txt"), values(UProperty.WORD_BREAK));
    Files.writeString(folder.resolve("gcb.txt"), values(UProperty.GRAPHEME_CLUSTER_BREAK));
    Files.writeString(folder.resolve("lb.txt"), values(UProperty.LINE_BREAK));
    Files.writeString(folder.resolve("sb.txt"), values(UProperty.SENTENCE_BREAK));
    Files.writeString(folder.resolve("ea.txt"), values(UProperty.EAST_ASIAN_WIDTH));
    Files.writeString(
        folder.resolve("case.txt"),
        mapping("upper", UCharacter::toUpperCase)
            + mapping("lower", UCharacter::toLowerCase)
            + mapping("fold", c -> UCharacter.foldCase(c, true)));
  }

  /** The properties of code points, or else only the names of the properties of strings. */
  private static String binary(boolean ofStrings) {
    StringBuilder table = new StringBuilder();
    for (int property = UProperty.BINARY_START; !namesOf(property).isEmpty(); property++) {
      UnicodeSet members = members(property, 1);
      if (!NOT_UNICODES.contains(property) && members.hasStrings() == ofStrings) {
        table.append(row(namesOf(property), ofStrings ? UnicodeSet.EMPTY : members));
      }
    }
    return table.toString();
  }

  private static Set<String> namesOf(int property) {
    return names(choice -> UCharacter.getPropertyName(property, choice));
  }

  private static String categories() {
    int masks = UProperty.GENERAL_CATEGORY_MASK;
    StringBuilder table = new StringBuilder(values(UProperty.GENERAL_CATEGORY));
    for (String group : CATEGORY_GROUPS) {
      int mask = UCharacter.getPropertyValueEnum(masks, group);
      table.append(row(valueNames(masks, mask), members(masks, mask)));
    }
    return table.toString();
  }

  /** ICU also numbers scripts that Unicode gives no character, and those are left out. */
  private static String scripts(int property) {
    StringBuilder table = new StringBuilder();
    for (int script = 0; script <= UCharacter.getIntPropertyMaxValue(UProperty.SCRIPT); script++) {
      UnicodeSet members = members(property, script);
      if (!members.isEmpty()) {
        table.append(row(valueNames(UProperty.SCRIPT, script), members));
      }
    }
    return table.toString();
  }

  private static String values(int property) {
    StringBuilder table = new StringBuilder();
    for (int value = 0; value <= UCharacter.getIntPropertyMaxValue(property); value++) {
      table.append(row(valueNames(property, value), members(property, value)));
    }
    return table.toString();
  }

  private static UnicodeSet members(int property, int value) {
    return new UnicodeSet().applyIntPropertyValue(property, value);
  }

  private static Set<String> valueNames(int property, int value) {
    return names(choice -> UCharacter.getPropertyValueName(property, value, choice));
  }

  private static Set<String> names(IntFunction<String> byChoice) {
    Set<String> names = new LinkedHashSet<>();
    for (int choice = 0; choice < MAX_NAMES; choice++) {
      try {
        String name = byChoice.apply(choice);
        if (name != null) {
          names.add(name.replaceAll("[ _-]", "").toLowerCase(Locale.ROOT));
        }
      } catch (IllegalArgumentException noMoreNames) {
        break;
      }
    }
    return names;
  }

  private static String row(Set<String> names, UnicodeSet members) {
    List<Integer> numbers = new ArrayList<>();
    int previous = 0;
    for (UnicodeSet.EntryRange range : members.ranges()) {
      numbers.add(range.codepoint - previous);
      numbers.add(range.codepointEnd - range.codepoint);
      previous = range.codepointEnd;
    }
    return row(names, numbers);
  }

  private static String mapping(String name, IntUnaryOperator map) {
    List<Integer> numbers = new ArrayList<>();
    int previous = 0;
    for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
      if (map.applyAsInt(c) != c) {
        numbers.add(c - previous);
        numbers.add(map.applyAsInt(c) - c);
        previous = c;
      }
    }
    return row(Set.of(name), numbers);
  }

  private static String row(Set<String> names, List<Integer> numbers) {
    StringBuilder row = new StringBuilder("|").append(String.join("|", names)).append("|:");
    for (int number : numbers) {
      row.append(Integer.toString(number, Character.MAX_RADIX)).append(' ');
    }
    return row.append('\n').toString();
  }
}
