package io.lexenum.builds;

import static com.google.common.truth.Truth.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.jar.JarFile;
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
  void fatJarKeepsTheClassForNewerJava() throws IOException {
    project.add("src/main/java/Calc.java", Page.README.block("java", "enum Calc"));
    project.addPlugin(
        """
        <plugin>
          <artifactId>maven-shade-plugin</artifactId>
          <version>3.6.2</version>
          <configuration><transformers>%s</transformers></configuration>
        </plugin>
        """
            .formatted(Page.BUILDS.block("xml", "<transformer")));
    project.mvn("package", "shade:shade").success();
    File fat = project.root.resolve("target/demo-1.jar").toFile();
    try (JarFile jar = new JarFile(fat, false, JarFile.OPEN_READ, Runtime.version())) {
      assertThat(
              jar.getJarEntry("io/lexenum/runtime/internal/input/WordAccess.class").getRealName())
          .startsWith("META-INF/versions/9/");
    }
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
