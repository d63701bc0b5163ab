package io.lexenum.builds;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.lexenum.processor.LexenumProcessor;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.lang.model.element.Element;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What Gradle asks of an isolating processor. Its incremental builds are not run. */
class GradleRulesTest {
  private final Map<String, List<String>> origins = new TreeMap<>();

  @Test
  void isRegistered() throws IOException {
    Map<String, String> jar = Jars.read(Project.PROCESSOR);
    String name = jar.get("META-INF/services/" + Processor.class.getName()).strip();
    assertThat(jar.get("META-INF/gradle/incremental.annotation.processors").strip())
        .isEqualTo(name + ",isolating");
  }

  @Test
  void usesNoCompilerInternals() throws IOException {
    Jars.read(Project.PROCESSOR)
        .forEach(
            (name, bytes) -> assertWithMessage(name).that(bytes.contains("com/sun/")).isFalse());
  }

  @Test
  void annotationsStayInClassFiles() throws Exception {
    List<RetentionPolicy> policies = new ArrayList<>();
    for (String entry : Jars.read(Project.ANNOTATIONS).keySet()) {
      if (entry.matches("io/.*/[A-Z][^/]*\\.class")) {
        Class<?> type = Class.forName(entry.replace(".class", "").replace('/', '.'));
        policies.add(type.getAnnotation(Retention.class).value());
      }
    }
    assertThat(policies.stream().distinct()).containsExactly(RetentionPolicy.CLASS);
  }

  @Test
  void everyOutputComesFromItsOwnEnumAlone(@TempDir Path folder) throws IOException {
    Project both = new Project(folder.resolve("both")).addDemo();
    both.add(
        "demo/Other.java", "package demo; enum Other { @io.lexenum.annotation.Token(\"a\") A }");
    compileAsGradleWould(both, "Other", "Rich");
    assertThat(origins.keySet()).containsAtLeast("demo.RichLexer", "demo.OtherLexer");
    origins.forEach(
        (output, from) ->
            assertWithMessage(output)
                .that(from)
                .containsExactly(output.contains("Rich") ? "demo.Rich" : "demo.Other"));

    Project alone = new Project(folder.resolve("alone")).addDemo();
    compileAsGradleWould(alone, "Rich");
    assertThat(alone.generated("demo/RichLexer.java"))
        .isEqualTo(both.generated("demo/RichLexer.java"));
  }

  /** Gradle wraps the environment, which keeps Trees from working, and watches the filer. */
  private void compileAsGradleWould(Project project, String... enums) throws IOException {
    Processor processor = new LexenumProcessor();
    Processor wrapped =
        proxy(
            Processor.class,
            (self, method, args) ->
                method.getName().equals("init")
                    ? method.invoke(processor, watch((ProcessingEnvironment) args[0]))
                    : method.invoke(processor, args));
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8)) {
      List<String> options =
          List.of(
              "-Alexenum.report",
              "-cp",
              Project.LIBRARIES,
              "-d",
              project.root.resolve("classes").toString(),
              "-s",
              project.root.resolve("generated").toString());
      List<Path> sources =
          Arrays.stream(enums)
              .map(name -> project.root.resolve("src/demo/" + name + ".java"))
              .toList();
      JavaCompiler.CompilationTask task =
          javac.getTask(
              null, files, null, options, null, files.getJavaFileObjectsFromPaths(sources));
      task.setProcessors(List.of(wrapped));
      assertThat(task.call()).isTrue();
    }
  }

  private ProcessingEnvironment watch(ProcessingEnvironment environment) {
    Filer filer =
        proxy(
            Filer.class,
            (self, method, args) -> {
              if (args[args.length - 1] instanceof Element[] from) {
                origins.put(
                    args[args.length - 2].toString(),
                    Arrays.stream(from).map(Element::toString).toList());
              }
              return method.invoke(environment.getFiler(), args);
            });
    return proxy(
        ProcessingEnvironment.class,
        (self, method, args) ->
            method.getName().equals("getFiler") ? filer : method.invoke(environment, args));
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(
        Proxy.newProxyInstance(
            GradleRulesTest.class.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
