package io.lexenum.migrate.emit;

import io.lexenum.migrate.draft.Constant;
import io.lexenum.migrate.draft.Draft;
import io.lexenum.processor.spec.JavaText;
import java.util.ArrayList;
import java.util.List;

/** Writes the class that pairs the enum with an ANTLR parser's token types. */
public final class MappingWriter {
  private static final int HIDDEN = 1;

  private MappingWriter() {}

  public static String className(Draft draft) {
    return draft.enumName + "Mapping";
  }

  public static String write(Draft draft, String packageName) {
    Imports imports = new Imports(draft);
    String mapping =
        draft.enumName.equals("Token")
            ? "io.lexenum.antlr.TokenMapping"
            : imports.use("io.lexenum.antlr.TokenMapping");
    String vocabulary = imports.use("org.antlr.v4.runtime.Vocabulary");
    Source out = new Source();
    if (!packageName.isEmpty()) {
      out.line("package " + packageName + ";");
      out.gap();
    }
    imports.write(out);
    out.gap();
    out.line("/** Lets an ANTLR parser read the tokens of {@link " + draft.enumName + "}. */");
    out.line("public final class " + className(draft) + " {");
    out.indent();
    out.line("private " + className(draft) + "() {}");
    out.gap();
    out.line("/** Takes the {@code VOCABULARY} of the generated parser. */");
    out.line(
        "public static "
            + mapping
            + "<"
            + draft.enumName
            + "> of("
            + vocabulary
            + " vocabulary) {");
    out.line("  " + mapping + ".Builder<" + draft.enumName + "> tokens =");
    out.line("      " + mapping + ".builder(" + draft.enumName + ".class, vocabulary);");
    // As statements, since a chain of some hundred calls overflows the compiler's stack.
    for (Constant constant : draft.constants) {
      calls(draft.enumName + "." + constant.name, constant)
          .forEach(call -> out.line("  tokens" + call + ";"));
    }
    out.line("  return tokens.build();");
    out.line("}");
    out.outdent();
    out.line("}");
    return out.toString();
  }

  private static List<String> calls(String name, Constant constant) {
    if (constant.antlrToken == null) {
      return List.of(".omit(" + name + ")");
    }
    List<String> calls = new ArrayList<>();
    if (!constant.antlrToken.equals(JavaText.quote(constant.name))) {
      calls.add(".map(" + name + ", " + JavaText.toAscii(constant.antlrToken) + ")");
    }
    if (constant.channel > 0) {
      calls.add(
          constant.channel == HIDDEN
              ? ".hide(" + name + ")"
              : ".channel(" + constant.channel + ", " + name + ")");
    }
    return calls;
  }
}
