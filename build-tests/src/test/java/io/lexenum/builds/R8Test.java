package io.lexenum.builds;

import static com.google.common.truth.Truth.assertThat;
import static io.lexenum.builds.Project.QUICK;
import static io.lexenum.builds.Project.RUNTIME;
import static io.lexenum.builds.Project.concat;
import static io.lexenum.builds.Project.jar;
import static io.lexenum.builds.Project.tool;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;

@EnabledForJreRange(max = JRE.JAVA_21, disabledReason = "R8 8.5 cannot read the classes of JDK 25")
class R8Test {
  private static final List<String> JAVA = List.of(tool("java"), QUICK, "-cp");

  @Test
  void shrunkAndObfuscatedProgramNeedsOnlyTheRulesInTheJar(@TempDir Path folder)
      throws IOException {
    Project project = new Project(folder).addDemo().addOutline().addSendErrors();
    project.javac().assertSilent();
    project.run(List.of(tool("jar"), "cfM", "program.jar", "-C", "classes", ".")).assertSilent();
    Files.writeString(
        folder.resolve("program.pro"),
        "-keepclasseswithmembers class * { public static void main(java.lang.String[]); }");
    List<String> r8 =
        concat(JAVA, jar("r8"), "com.android.tools.r8.R8", "--release", "--classfile");
    r8.addAll(List.of("--lib", System.getProperty("java.home"), "--pg-conf", "program.pro"));
    project.run(concat(r8, "--output", "small.jar", "program.jar", RUNTIME)).assertSilent();

    project
        .run(concat(JAVA, "small.jar", "demo.PrintOutline"))
        .assertPrinted(Project.outlineOutput());
    project.run(concat(JAVA, "small.jar", "demo.Main")).assertPrinted("lexed");
    project.run(concat(JAVA, "small.jar", "demo.SendErrors")).assertPrinted(Project.SENT_ERRORS);
    assertThat(Jars.read(folder.resolve("small.jar").toString()).keySet())
        .containsNoneOf(
            "demo/Outline.class", "demo/OutlineLexer.class", "io/lexenum/runtime/Lexer.class");
  }
}
