import java.io.File;
import java.util.Map;
import org.gradle.api.Project;
import org.gradle.api.tasks.compile.JavaCompile;
import org.gradle.testfixtures.ProjectBuilder;

/** Applies lines.gradle to the current folder, compiles, and prints the run-time class path. */
public final class CompileWithGradle {
  private CompileWithGradle() {}

  public static void main(String[] args) {
    // Gradle's services leave threads running, so the JVM would never end by itself.
    try {
      compile();
      System.exit(0);
    } catch (Throwable e) {
      e.printStackTrace();
      System.exit(1);
    }
  }

  private static void compile() {
    Project project =
        ProjectBuilder.builder()
            .withProjectDir(new File("").getAbsoluteFile())
            .withGradleUserHomeDir(new File("gradle-home").getAbsoluteFile())
            .build();
    project.getPluginManager().apply("java");
    project.apply(Map.of("from", "lines.gradle"));

    JavaCompile compile = (JavaCompile) project.getTasks().getByName("compileJava");
    compile.getOptions().setEncoding("UTF-8");
    // The API jar has neither the history for an incremental build nor a compiler daemon.
    compile.getOptions().setIncremental(false);
    compile.getOutputs().setPreviousOutputFiles(project.files());
    compile.getOptions().setFork(true);
    compile.getOptions().getForkOptions().setJavaHome(new File(System.getProperty("java.home")));
    compile.getDestinationDirectory().get().getAsFile().mkdirs();
    compile.getActions().forEach(action -> action.execute(compile));

    System.out.println(project.getConfigurations().getByName("runtimeClasspath").getAsPath());
  }
}
