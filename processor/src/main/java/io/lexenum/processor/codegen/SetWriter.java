package io.lexenum.processor.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeSpec;
import io.lexenum.processor.regex.CodePointSet;
import io.lexenum.processor.spec.JavaText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** Writes tests for sets of code points, and the tables that the larger ones need. */
final class SetWriter {
  private final Names names;
  private final ClassName holder;
  private final Map<CodePointSet, String> tables = new HashMap<>();
  private final List<FieldSpec> asciiTables = new ArrayList<>();
  private final List<FieldSpec> wideTables = new ArrayList<>();

  SetWriter(Names names) {
    this.names = names;
    holder = names.lexer.nestedClass(names.fresh("Unicode"));
  }

  /** A test of a byte against ASCII characters. It fails for every negative byte. */
  CodeBlock asciiTest(CodePointSet set, String variable, String owner) {
    if (set.rangeCount() == 1 || set.size() == 2) {
      return comparisons(set, variable);
    }
    String table = tables.get(set);
    if (table == null) {
      table = names.fresh(owner.toUpperCase(Locale.ROOT) + "_CHARS");
      tables.put(set, table);
      StringBuilder ranges = new StringBuilder();
      for (int i = 0; i < set.rangeCount(); i++) {
        ranges.append((char) set.first(i)).append((char) set.last(i));
      }
      asciiTables.add(
          FieldSpec.builder(
                  boolean[].class, table, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
              .initializer("$T.ascii($L)", Names.CHAR_SET, JavaText.quote(ranges.toString()))
              .build());
    }
    return CodeBlock.of("$L[$L & 0xff]", table, variable);
  }

  /** A test of a decoded code point against a set that has no ASCII. */
  CodeBlock wideTest(CodePointSet set, String variable, String owner) {
    return set.rangeCount() == 1 || set.size() == 2
        ? comparisons(set, variable)
        : CodeBlock.of("$L.contains($L)", wideSet(set, owner), variable);
  }

  /** A constant that holds a set that has no ASCII. */
  CodeBlock wideSet(CodePointSet set, String owner) {
    String table = tables.get(set);
    if (table == null) {
      table = names.fresh(owner.toUpperCase(Locale.ROOT) + "_SET");
      tables.put(set, table);
      int[] bounds = new int[2 * set.rangeCount()];
      for (int i = 0; i < set.rangeCount(); i++) {
        bounds[2 * i] = set.first(i);
        bounds[2 * i + 1] = set.last(i) + 1;
      }
      wideTables.add(
          FieldSpec.builder(Names.CHAR_SET, table, Modifier.STATIC, Modifier.FINAL)
              .initializer(
                  "new $T($L)", Names.CHAR_SET, new Packer().addRisingArray(bounds).literals())
              .build());
    }
    return CodeBlock.of("$T.$L", holder, table);
  }

  private static CodeBlock comparisons(CodePointSet set, String variable) {
    String first = literal(set.first(0));
    String last = literal(set.last(set.rangeCount() - 1));
    if (set.size() == 1) {
      return CodeBlock.of("$L == $L", variable, first);
    }
    if (set.size() == 2) {
      return CodeBlock.of("$1L == $2L || $1L == $3L", variable, first, last);
    }
    int end = set.last(0);
    return end == 0x7f || end == Character.MAX_CODE_POINT
        ? CodeBlock.of("$L >= $L", variable, first)
        : CodeBlock.of("$1L >= $2L && $1L <= $3L", variable, first, last);
  }

  static String literal(int codePoint) {
    return codePoint < 0x80
        ? JavaText.charLiteral(codePoint)
        : "0x" + Integer.toHexString(codePoint);
  }

  void addTo(TypeSpec.Builder lexer) {
    lexer.addFields(asciiTables);
    if (!wideTables.isEmpty()) {
      lexer.addType(
          TypeSpec.classBuilder(holder)
              .addJavadoc("Unpacked only when the input has something that is not ASCII.\n")
              .addAnnotation(Names.GENERATED)
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
              .addFields(wideTables)
              .build());
    }
  }
}
