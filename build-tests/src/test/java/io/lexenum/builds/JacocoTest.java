package io.lexenum.builds;

import static com.google.common.truth.Truth.assertThat;
import static io.lexenum.builds.Project.QUICK;
import static io.lexenum.builds.Project.RUNTIME;
import static io.lexenum.builds.Project.concat;
import static io.lexenum.builds.Project.jar;
import static io.lexenum.builds.Project.path;
import static io.lexenum.builds.Project.tool;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JacocoTest {
  @Test
  void reportHasTheUsersClassesAndNoGeneratedOne(@TempDir Path folder) throws IOException {
    Project project = new Project(folder).addDemo().addOutline();
    project.javac().assertSilent();
    List<String> java = List.of(tool("java"), QUICK);
    String agent = "-javaagent:" + jar("org.jacoco.agent-runtime") + "=includes=demo.*";
    project
        .run(concat(java, agent, "-cp", path("classes", RUNTIME), "demo.PrintOutline"))
        .assertPrinted(Project.outlineOutput());
    List<String> report =
        concat(java, "-jar", jar("org.jacoco.cli-nodeps"), "report", "jacoco.exec");
    project.run(concat(report, "--classfiles", "classes", "--csv", "report.csv")).success();

    // A row is the group, the package, the class and then its counts.
    assertThat(
            Files.readAllLines(folder.resolve("report.csv")).stream()
                .skip(1)
                .map(row -> row.split(",", -1)[2]))
        .containsExactly("Main", "Rich", "Outline", "PrintOutline");
  }
}
