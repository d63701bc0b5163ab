package io.lexenum.builds;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rich under names that generated code also uses. Each copy must compile cleanly and lex right. */
class NamesTest {
  private static final List<String> TYPES =
      List.of(
          "Token",
          "Lexer",
          "Mode",
          "String",
          "Words",
          "Override",
          "List",
          "Cursor",
          "Automaton",
          "Keywords",
          "CharSet",
          "Lexeme",
          "Reader",
          "CharSequence",
          "Object",
          "AUTOMATON",
          "MODES");
  private static final List<String> PACKAGES =
      List.of("c", "pos", "bytes", "state", "input", "mode");

  private final List<String> mains = new ArrayList<>();
  private Project project;

  @BeforeEach
  void open(@TempDir Path folder) throws IOException {
    project = new Project(folder);
  }

  @Test
  void inPackages() throws IOException {
    for (String type : TYPES) {
      addCopy("named" + mains.size(), type, false, "");
    }
    for (String name : PACKAGES) {
      // Called Lexer or Mode, an enum has to be written with its package.
      addCopy(name, "Mode", false, "");
      addCopy(name + ".sub", "Lexer", false, "");
    }
    addCopy("nested", "Mode", true, "");
    addCopy("old", "Rich", false, "@Deprecated");
    addCopy("doomed", "Rich", true, "@Deprecated(forRemoval = true)");
    compileAndRun();
    // Eclipse has remarks of its own on the deprecated enums, but none on their lexers.
    Project.Result eclipse = project.ecj("-proc:none", "generated");
    assertThat(eclipse.output()).doesNotContainMatch("(WARNING|ERROR) in .*generated");
    assertThat(eclipse.status()).isEqualTo(0);
  }

  /** Side by side, so that each also hides a class of java.lang from the others' lexers. */
  @Test
  void inTheUnnamedPackage() throws IOException {
    for (String type : List.of("Token", "Lexer", "String", "Words", "Override", "CharSequence")) {
      addCopy("", type, false, "");
    }
    addCopy("", "Mode", true, "");
    compileAndRun();
  }

  private void addCopy(String packageName, String type, boolean nested, String annotation)
      throws IOException {
    String header = packageName.isEmpty() ? "" : "package " + packageName + ";\n";
    String folder = packageName.isEmpty() ? "" : packageName.replace('.', '/') + "/";
    String rich = Project.demoSource("Rich");
    String body =
        annotation
            + " "
            + rich.substring(rich.indexOf("public enum"))
                .replaceAll("@(?=[A-Z])", "@io.lexenum.annotation.")
                .replace("Cursor<", "io.lexenum.runtime.Cursor<")
                .replace("Rich", type);
    project.add(
        folder + (nested ? "Outer" : type) + ".java",
        header + (nested ? "public interface Outer { " + body + " }" : body));
    String main = "Main" + mains.size();
    project.add(
        folder + main + ".java",
        Project.demoSource("Main")
            .replace("package demo;", header)
            .replace(
                "public final",
                "@SuppressWarnings({\"all\", \"deprecation\", \"removal\"}) public final")
            .replaceAll("\\bString\\b", "java.lang.String")
            .replace("RichLexer", (nested ? "Outer" : "") + type + "Lexer")
            .replace("Main", main));
    mains.add(folder.replace('/', '.') + main + ".main(args);");
  }

  private void compileAndRun() throws IOException {
    project.add(
        "All.java",
        "class All { public static void main(java.lang.String[] args) {"
            + String.join("", mains)
            + "}}");
    project.javac().assertSilent();
    project
        .java("All")
        .assertPrinted(("lexed" + System.lineSeparator()).repeat(mains.size()).strip());
  }
}
