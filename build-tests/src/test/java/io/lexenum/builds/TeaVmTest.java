package io.lexenum.builds;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** TeaVM has only part of the JDK, so any call outside that part fails this build. */
class TeaVmTest {
  private static final String VERSION = "0.16.0";

  @Test
  void lexerRunsAsJavaScript(@TempDir Path folder) throws IOException {
    MavenProject project = new MavenProject(folder);
    project.addAll("src/main/java/demo", Path.of("src/it/outline/demo"));
    project.addAll("src/main", Path.of("src/it/maven/src/main"));
    project.add(
        "src/main/java/Both.java",
        """
        public class Both {
          public static void main(String[] args) {
            demo.PrintOutline.main(args);
            demo.Main.main(args);
          }
        }
        """);
    project.addDependency(
        """
        <dependency>
          <groupId>org.teavm</groupId>
          <artifactId>teavm-classlib</artifactId>
          <version>%s</version>
        </dependency>
        """
            .formatted(VERSION));
    project.addPlugin(
        """
        <plugin>
          <groupId>org.teavm</groupId>
          <artifactId>teavm-maven-plugin</artifactId>
          <version>%s</version>
          <configuration>
            <mainClass>Both</mainClass>
          </configuration>
        </plugin>
        """
            .formatted(VERSION));
    project.mvn("compile", "org.teavm:teavm-maven-plugin:compile").success();
    project
        .run(List.of("node", "-e", "require('./target/javascript/classes.js').main([])"))
        .assertPrinted(Project.outlineOutput() + "\nlexed");
  }
}
