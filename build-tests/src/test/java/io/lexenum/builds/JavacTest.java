package io.lexenum.builds;

import static com.google.common.truth.Truth.assertThat;
import static io.lexenum.builds.Project.JDK;
import static io.lexenum.builds.Project.LIBRARIES;
import static io.lexenum.builds.Project.PROCESSOR;
import static io.lexenum.builds.Project.RUNTIME;
import static io.lexenum.builds.Project.concat;
import static io.lexenum.builds.Project.path;
import static io.lexenum.builds.Project.tool;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every compile here is under -Xlint:all -Werror. */
class JavacTest {
  private Project project;

  @BeforeEach
  void addSources(@TempDir Path folder) throws IOException {
    project = new Project(folder).addDemo();
  }

  @Test
  void bareJavacWithDoclint() throws IOException {
    project.javac("-Xdoclint:all/protected").assertSilent();
    project.java("demo.Main").assertPrinted("lexed");
  }

  @Test
  void printsTheReadmesConflict(@TempDir Path empty) throws IOException {
    String printed =
        new Project(empty)
            .add(
                "Asm.java",
                "import io.lexenum.annotation.*;\n\n" + Page.README.block("java", "enum Asm"))
            .javac()
            .failure();
    assertThat(printed).contains(Page.README.block("text", "[Conflict]"));
  }

  @Test
  void release8() throws IOException {
    // Newer JDKs warn of the option itself.
    project.javac("--release", "8", JDK > 17 ? "-Xlint:-options" : "-Xlint:all").assertSilent();
    project.java("demo.Main").assertPrinted("lexed");
  }

  @Test
  void namedModuleLinksWithNothingButTheRuntime() throws IOException {
    project.add("module-info.java", Page.BUILDS.block("text", "module demo"));
    project.javacWith(List.of("-p", LIBRARIES, "-processorpath", PROCESSOR)).assertSilent();
    List<String> jlink = List.of(tool("jlink"), "-p", path("classes", RUNTIME));
    project.run(concat(jlink, "--add-modules", "demo", "--output", "image")).assertSilent();
    List<String> java = List.of(project.root.resolve("image/bin/java").toString());
    project.run(concat(java, "-m", "demo/demo.Main")).assertPrinted("lexed");
    assertThat(
            project
                .run(concat(java, "--list-modules"))
                .output()
                .lines()
                .map(m -> m.split("@", -1)[0]))
        .containsExactly("demo", "io.lexenum.runtime", "java.base");
  }

  @Test
  void moduleThatExportsItsLexer() throws IOException {
    project.add(
        "module-info.java",
        """
        module demo {
          requires static transitive io.lexenum.annotation;
          requires transitive io.lexenum.runtime;
          exports demo;
        }
        """);
    project
        .javacWith(List.of("-p", LIBRARIES, "--processor-module-path", PROCESSOR))
        .assertSilent();
  }

  @Test
  void errorProne() throws IOException {
    String errorProne = Files.readString(Path.of("target/error-prone.path")).strip();
    List<String> options =
        concat(
            List.of("-cp", LIBRARIES, "-processorpath", path(PROCESSOR, errorProne)),
            "-XDcompilePolicy=simple",
            "--should-stop=ifError=FLOW",
            // It refuses the names that are not ASCII in Rich itself, and so their escapes too.
            "-Xplugin:ErrorProne -Xep:UnicodeInCode:OFF");
    Files.readAllLines(Path.of("../.mvn/jvm.config")).forEach(line -> options.add("-J" + line));
    project.javacWith(options).assertSilent();

    project.add("Bad.java", "class Bad { void run() { new Error(); } }");
    assertThat(project.javacWith(options).failure()).contains("[DeadException]");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void besideLombok(boolean lombokFirst) throws IOException {
    project.add(
        "demo/Sign.java",
        """
        package demo;

        @lombok.Getter
        @lombok.RequiredArgsConstructor
        enum Sign {
          @io.lexenum.annotation.Literal("+") PLUS(1),
          @io.lexenum.annotation.Literal("-") MINUS(-1);

          private final int factor;

          public static void main(String[] args) {
            lombok.val lexer = new SignLexer("-");
            System.out.println(lexer.next().getFactor());
          }
        }
        """);
    String lombok = Project.jar("lombok");
    String processors = lombokFirst ? path(lombok, PROCESSOR) : path(PROCESSOR, lombok);
    List<String> options =
        concat(List.of("-cp", path(LIBRARIES, lombok), "-processorpath", processors));
    if (JDK >= 23) {
      options.add("-J--sun-misc-unsafe-memory-access=allow"); // The JVM warns of Lombok.
    }
    project.javacWith(options).assertSilent();
    project.java("demo.Main").assertPrinted("lexed");
    project.java("demo.Sign").assertPrinted("-1");
  }

  @Test
  void processorOnTheClassPathRunsOnlyBeforeJdk23() throws IOException {
    Project.Result result = project.javacWith(List.of("-cp", path(LIBRARIES, PROCESSOR)));
    if (JDK >= 23) {
      assertThat(result.failure()).contains("RichLexer");
    } else {
      assertThat(result.status()).isEqualTo(0);
    }
  }
}
