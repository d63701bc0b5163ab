package io.lexenum.builds;

import static com.google.common.truth.Truth.assertThat;
import static io.lexenum.builds.Project.QUICK;
import static io.lexenum.builds.Project.RUNTIME;
import static io.lexenum.builds.Project.concat;
import static io.lexenum.builds.Project.tool;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;

@EnabledForJreRange(
    max = JRE.JAVA_24,
    disabledReason = "ProGuard 7.7 cannot read the classes of JDK 25")
class ProGuardTest {
  private static final List<String> JAVA = List.of(tool("java"), QUICK, "-cp");

  private Project project;

  @BeforeEach
  void compile(@TempDir Path folder) throws IOException {
    project = new Project(folder).addDemo().addOutline().addSendErrors();
    project.javac().assertSilent();
    Files.copy(Path.of(RUNTIME), folder.resolve("lexenum-runtime.jar"));
    Files.writeString(folder.resolve("program.pro"), Page.BUILDS.block("proguard", "-injars"));
  }

  @Test
  void shrunkAndObfuscatedProgramNeedsOnlyTheRulesInTheJar() throws IOException {
    shrink(Jars.read(RUNTIME).get("META-INF/proguard/lexenum-runtime.pro")).success();
    project
        .run(concat(JAVA, "small.jar", "demo.PrintOutline"))
        .assertPrinted(Project.outlineOutput());
    project.run(concat(JAVA, "small.jar", "demo.Main")).assertPrinted("lexed");
    project.run(concat(JAVA, "small.jar", "demo.SendErrors")).assertPrinted(Project.SENT_ERRORS);
    assertThat(Jars.read(project.root.resolve("small.jar").toString()).keySet())
        .containsNoneOf(
            "demo/Outline.class",
            "demo/OutlineLexer.class",
            "io/lexenum/runtime/Lexer.class",
            "io/lexenum/runtime/Indenter.class");
  }

  @Test
  void stopsWithoutThoseRules() throws IOException {
    assertThat(shrink("").failure()).contains("can't find referenced class org.jspecify");
  }

  private Project.Result shrink(String rules) throws IOException {
    Files.writeString(project.root.resolve("lexenum-runtime.pro"), rules);
    String classPath = System.getProperty("java.class.path");
    return project.run(concat(JAVA, classPath, "proguard.ProGuard", "@program.pro"));
  }
}
