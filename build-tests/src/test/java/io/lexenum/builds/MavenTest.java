package io.lexenum.builds;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tutorial's pom.xml, pasted into an empty folder. */
class MavenTest {
  private MavenProject project;

  @BeforeEach
  void pastePom(@TempDir Path folder) throws IOException {
    project = new MavenProject(folder);
  }

  @Test
  void runsTheReadmesExample() throws IOException {
    project.add("src/main/java/Calc.java", Page.README.block("java", "enum Calc"));
    project.add(
        "src/main/java/Main.java",
        "public class Main { public static void main(String[] args) {\n"
            + Page.README.block("java", "new CalcLexer")
            + "}}");
    assertThat(project.mvn("compile", "exec:java", "-Dexec.mainClass=Main").success())
        .contains(Page.README.block("text", "NUMBER 1.5"));
  }

  @Test
  void packagesTheExamplesAndEnumsInMainAndTestSources() throws IOException {
    project.addAll("src/main", Path.of("../examples/src/main"));
    project.addAll("src", Path.of("src/it/maven/src"));
    // With no test library, Surefire runs the methods named test...
    assertThat(project.mvn("package", "-DfailIfNoTests").success()).contains("lexed");
    assertThat(Jars.read(project.root.resolve("target/demo-1.jar").toString()).keySet())
        .containsAtLeast("demo/RichLexer.class", "io/lexenum/examples/python/PythonLexer.class");
  }
}
