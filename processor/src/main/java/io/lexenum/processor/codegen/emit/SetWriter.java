package io.lexenum.processor.codegen.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeSpec;
import io.lexenum.processor.codegen.plan.WindowCodes;
import io.lexenum.processor.regex.CodePointSet;
import io.lexenum.processor.spec.JavaText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** Writes tests of a byte against sets, and the tables that the larger ones need. */
final class SetWriter {
  private static final int MAX_SHOWN_RANGES = 12;

  /** What a reader would call some common sets, by their patterns. */
  private static final Map<String, String> COMMON_NAMES =
      Map.of(
          "[0-9]", "DIGIT",
          "[0-7]", "OCTAL_DIGIT",
          "[0-9A-Fa-f]", "HEX_DIGIT",
          "[A-Za-z]", "LETTER",
          "[0-9A-Za-z]", "LETTER_OR_DIGIT",
          "[0-9A-Z_a-z]", "WORD",
          "[\\t-\\r ]", "SPACE");

  private final Names names;
  private final WindowCodes codes;
  private final Map<CodePointSet, String> tables = new HashMap<>();
  private final List<FieldSpec> fields = new ArrayList<>();

  SetWriter(Names names, WindowCodes codes) {
    this.names = names;
    this.codes = codes;
  }

  CodeBlock test(CodePointSet set, String variable, String owner) {
    if (!WindowCodes.isWide(set) && (set.rangeCount() == 1 || set.size() == 2)) {
      return comparisons(set, variable);
    }
    String table = tables.get(set);
    if (table == null) {
      table = names.fresh(nameOf(set, owner).toUpperCase(Locale.ROOT) + "_CHARS");
      tables.put(set, table);
      fields.add(
          FieldSpec.builder(
                  boolean[].class, table, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
              .initializer("byteSet($L) /* $L */", ranges(set), inComment(set))
              .build());
    }
    return CodeBlock.of("$L[$L & 0xff]", table, variable);
  }

  /** What to call a set: by what it is if it is common, and else after the token that has it. */
  static String nameOf(CodePointSet set, String owner) {
    return COMMON_NAMES.getOrDefault(set.toString(), owner);
  }

  /** A string with the first and the last byte of each range. */
  static CodeBlock ranges(CodePointSet set) {
    StringBuilder ranges = new StringBuilder();
    for (int i = 0; i < set.rangeCount(); i++) {
      ranges.append((char) set.first(i)).append((char) set.last(i));
    }
    return CodeBlock.of("$L", JavaText.quote(ranges.toString()));
  }

  /** The set as a pattern. Its backslashes before a u come in pairs, as even a comment needs. */
  String describe(CodePointSet set) {
    CodePointSet members = codes.codePoints(set);
    if (members.rangeCount() <= MAX_SHOWN_RANGES) {
      return members.toString();
    }
    CodePointSet ascii = members.intersect(CodePointSet.ASCII);
    CodePointSet wide = members.minus(ascii);
    if (wide.isEmpty()) {
      return ascii.toString();
    }
    return (ascii.isEmpty() ? "" : ascii + " and ")
        + wide.size()
        + " code points from "
        + CodePointSet.of(wide.first(0))
        + " on";
  }

  private String inComment(CodePointSet set) {
    return describe(set).replace("*/", "*\\/");
  }

  private static CodeBlock comparisons(CodePointSet set, String variable) {
    String first = JavaText.charLiteral(set.first(0));
    int end = set.last(set.rangeCount() - 1);
    String last = JavaText.charLiteral(end);
    if (set.size() == 1) {
      return CodeBlock.of("$L == $L", variable, first);
    }
    if (set.size() == 2) {
      return CodeBlock.of("$1L == $2L || $1L == $3L", variable, first, last);
    }
    return end == 0x7f
        ? CodeBlock.of("$L >= $L", variable, first)
        : CodeBlock.of("$1L >= $2L && $1L <= $3L", variable, first, last);
  }

  void addTo(TypeSpec.Builder lexer) {
    lexer.addFields(fields);
  }
}
