package io.lexenum.builds;

import static com.google.common.truth.Truth.assertThat;
import static io.lexenum.builds.Project.QUICK;
import static io.lexenum.builds.Project.concat;
import static io.lexenum.builds.Project.path;
import static io.lexenum.builds.Project.tool;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;

@EnabledForJreRange(max = JRE.JAVA_23, disabledReason = "Gradle 8.11 runs on JDK 23 at most")
class GradleTest {
  /** The API jar has no Kotlin DSL, but these lines mean the same in Groovy. */
  @Test
  void readmesLinesCompileALexerAndLeaveOnlyTheRuntimeToRunWith(@TempDir Path folder)
      throws IOException {
    MavenProject project = new MavenProject(folder).addAll(".", Path.of("src/it/gradle"));
    project.mvn("dependency:build-classpath", "-Dmdep.outputFile=gradle.path").success();
    project.add("lines.gradle", Page.BUILDS.block("kotlin", "annotationProcessor"));
    project.addAll("src/main", Path.of("src/it/maven/src/main"));

    String gradle = Files.readString(project.root.resolve("gradle.path"));
    List<String> java = List.of(tool("java"), QUICK, project.repositoryOption());
    String output =
        project
            .run(
                concat(
                    java,
                    "--add-opens=java.base/java.lang=ALL-UNNAMED",
                    "-cp",
                    gradle,
                    "CompileWithGradle.java"))
            .success()
            .strip();
    String libraries = output.substring(output.lastIndexOf('\n') + 1);
    assertThat(libraries).matches("[^" + File.pathSeparator + "]*lexenum-runtime[^/]*\\.jar");
    project
        .run(concat(java, "-cp", path("build/classes/java/main", libraries), "demo.Main"))
        .assertPrinted("lexed");
  }
}
