package io.lexenum.builds;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EclipseTest {
  private static final String HEADER = "package demo; import io.lexenum.annotation.*;\n";

  private Project project;

  @BeforeEach
  void open(@TempDir Path folder) throws IOException {
    project = new Project(folder);
  }

  /** Rich has the real string that an unresolved constant looks like. */
  @Test
  void compilesWithoutWarnings() throws IOException {
    project.addDemo().ecj().assertSilent();
    project.java("demo.Main").assertPrinted("lexed");
  }

  @Test
  void errorsNameThePlace() throws IOException {
    project.add("demo/Single.java", HEADER + "enum Single {\n @Token(\"[a\") BROKEN\n}");
    project.add(
        "demo/Outer.java",
        HEADER + "class Outer {\n enum Twice {\n @Token(\"a\")\n @Token(\"b*\") EMPTY\n}}");
    project.add("demo/Plain.java", HEADER + "class Plain {\n @Token(\"a\") int field;\n}");
    String output = project.ecj().failure();
    assertThat(output).containsMatch("Single\\.java \\(at line 2\\)\\R.*\\R.*\\R\\[Syntax] BROKEN");
    assertThat(output)
        .containsMatch("Outer\\.java \\(at line 3\\)\\R.*\\R.*\\R\\[EmptyMatch] EMPTY");
    assertThat(output).containsMatch("Plain\\.java \\(at line 3\\)\\R.*\\R.*\\R\\[Usage] @Token");
  }

  @Test
  void unresolvedConstantIsLeftToTheCompiler() throws IOException {
    project.add("demo/A.java", HEADER + "enum A { @Token(Missing.WORD) X }");
    project.add("demo/B.java", HEADER + "enum B { @Token(\"b\") @Token(Missing.WORD + \"+\") X }");
    project.add("demo/C.java", HEADER + "enum C { @Token(value = \"c\", modes = {MODE}) X }");
    project.add("demo/D.java", HEADER + "enum D { @Token(value = \"d\", priority = HIGH) X }");
    project.add("demo/Real.java", HEADER + "enum Real { @Literal(\"<\" + \"error>\") X }");
    String output = project.ecj().failure();
    assertThat(output).contains("Missing cannot be resolved");
    assertThat(output).doesNotContainMatch("\\[[A-Z][A-Za-z]+] ");
    assertThat(project.root.resolve("generated/demo").toFile().list())
        .asList()
        .containsExactly("RealLexer.java");
  }
}
