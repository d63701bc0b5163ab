package io.lexenum.processor.codegen.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes packed data as methods, which unlike fields can come last in the file. */
final class DataWriter {
  private static final int LINE = 90;

  private final Names names;
  private final List<MethodSpec> methods = new ArrayList<>();

  DataWriter(Names names) {
    this.names = names;
  }

  /** Gives an expression for the strings, which must be printable ASCII. */
  CodeBlock add(String wanted, String doc, List<String> chunks) {
    String name = names.fresh(wanted);
    CodeBlock.Builder code = CodeBlock.builder().add("return new $T[] {$>$>", String.class);
    for (int i = 0; i < chunks.size(); i++) {
      String text = chunks.get(i);
      for (int at = 0; at < text.length(); at += LINE) {
        String line = text.substring(at, Math.min(at + LINE, text.length()));
        code.add(at > 0 ? "\n+ " : i > 0 ? ",\n" : "\n");
        code.add("$L", '"' + line.replace("\\", "\\\\").replace("\"", "\\\"") + '"');
      }
    }
    methods.add(
        MethodSpec.methodBuilder(name)
            .addJavadoc(doc + "\n")
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .returns(String[].class)
            .addCode(code.add("$<$<\n};\n").build())
            .build());
    return CodeBlock.of("$L()", name);
  }

  void addTo(TypeSpec.Builder lexer) {
    lexer.addMethods(methods);
  }
}
