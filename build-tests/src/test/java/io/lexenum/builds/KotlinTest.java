package io.lexenum.builds;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The Kotlin section of docs/integrate/builds.md. Kapt is slow to start, so each build serves
 * several enums.
 */
class KotlinTest {
  @Test
  void enumsGetLexersThatKotlinCanCall(@TempDir Path folder) throws IOException {
    MavenProject project = withKapt(folder);
    project.add("src/main/kotlin/Calc.kt", Page.BUILDS.block("kotlin", "enum class Calc"));
    project.addAll("src/main", Path.of("src/it/maven/src/main"));
    project.add(
        "src/main/kotlin/Hidden.kt",
        """
        import io.lexenum.annotation.Literal

        enum class Hidden { @Literal("int") int, @Literal("a") A, @Literal("b") B }

        fun main() = println(HiddenLexer("a").next())
        """);
    compile(project).success();

    assertThat(run(project, "CalcKt").success()).contains("[NUMBER, PLUS, NUMBER]");
    assertThat(run(project, "demo.Main").success()).contains("lexed");
    assertWithMessage("a lexer for an enum with a constant that kapt hides")
        .that(run(project, "HiddenKt").failure())
        .contains("has changed since");
  }

  @Test
  void callbacksThatJavaCannotCallGetAdviceInKotlin(@TempDir Path folder) throws IOException {
    MavenProject project = withKapt(folder);
    Map<String, String> callbacks =
        Map.of("InCompanion", "fun", "Internal", "@JvmStatic internal fun");
    for (Map.Entry<String, String> callback : callbacks.entrySet()) {
      project.add(
          "src/main/kotlin/" + callback.getKey() + ".kt",
          """
          import io.lexenum.annotation.Literal
          import io.lexenum.runtime.Cursor

          enum class %1$s {
              @Literal("a", callback = "on%1$s") A;

              companion object {
                  %2$s on%1$s(cursor: Cursor<%1$s>) = cursor.skip()
              }
          }
          """
              .formatted(callback.getKey(), callback.getValue()));
    }
    List<String> errors = List.of(compile(project).failure().split("error: ", -1));
    for (String name : callbacks.keySet()) {
      List<String> own = errors.stream().filter(error -> error.contains("on" + name)).toList();
      assertWithMessage("%s", errors).that(own).isNotEmpty();
      assertThat(own.get(0)).contains("@JvmStatic");
    }
  }

  private static MavenProject withKapt(Path folder) throws IOException {
    return new MavenProject(folder)
        .editPom("(?s)<annotationProcessorPaths>.*</annotationProcessorPaths>", "")
        .addDependency(Page.BUILDS.block("xml", "kotlin-stdlib"))
        .addPlugin(Page.BUILDS.block("xml", "kotlin-maven-plugin"));
  }

  private static Project.Result compile(MavenProject project) throws IOException {
    // A daemon would outlive the test.
    return project.mvn("compile", "-Dkotlin.compiler.daemon=false");
  }

  private static Project.Result run(MavenProject project, String mainClass) throws IOException {
    return project.mvn("exec:java", "-Dexec.mainClass=" + mainClass);
  }
}
