package io.lexenum.it.report;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import io.lexenum.it.support.Javac;
import io.lexenum.it.support.OptionalPrograms;
import io.lexenum.processor.LexenumProcessor;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.lang.model.element.Element;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The option, and the files that it writes. */
class ReportFilesTest {
  static final String OPTION = "-Alexenum.report";
  static final String NUMBER =
      "enum Kind { @Token(\"[+-]?(\\\\d+|\\\\d+\\\\.\\\\d*|\\\\d*\\\\.\\\\d+)\") NUMBER }";
  private static final String CONTEXT =
      """
      enum Kind {
        @Token("[a-z]+") NAME, @Token("[a-z]+(?= *[(])") CALL, @Token("^#") HASH,
        @Literal(value = "\\"", push = "TEXT") OPEN,
        @Literal(value = "\\"", modes = "TEXT", pop = true) CLOSE,
        @Token(value = "[&<>\\\\\\\\N]", modes = "TEXT") MARK
      }""";

  @TempDir Path scratch;

  /** The report's files by name. */
  static Map<String, String> reports(Compilation compilation) {
    assertWithMessage("%s", compilation.diagnostics()).that(compilation.errors()).isEmpty();
    Map<String, String> files = new TreeMap<>();
    for (JavaFileObject file : compilation.generatedFiles()) {
      if (file.getName().matches("/SOURCE_OUTPUT/.*\\.(dot|html)")) {
        try (InputStream in = file.openInputStream()) {
          files.put(file.getName().replaceAll(".*/", ""), new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
    return files;
  }

  static Compilation compile(String body, String... options) {
    return Javac.compile(List.of(Javac.source("Kind", body)), options);
  }

  @Test
  void followsTheOption() {
    for (String option : List.of(OPTION, OPTION + "=true")) {
      assertThat(reports(compile(NUMBER, option)).keySet())
          .containsExactly(
              "KindLexer.html", "KindLexer.nfa.dot", "KindLexer.dfa.dot", "KindLexer.minimal.dot");
    }
    assertThat(reports(compile(NUMBER, OPTION + "=false"))).isEmpty();
    assertThat(reports(compile(NUMBER))).isEmpty();
    assertThat(Javac.errors(compile(NUMBER, OPTION + "=yes")).get(0))
        .startsWith("[Usage] -Alexenum.report is yes.");
  }

  @Test
  void givesEachFileTheEnumAsItsOnlyOrigin() {
    List<String> origins = new ArrayList<>();
    Processor processor = new LexenumProcessor();
    Processor watched =
        proxy(
            Processor.class,
            (self, method, args) ->
                method.getName().equals("init")
                    ? method.invoke(processor, watching((ProcessingEnvironment) args[0], origins))
                    : method.invoke(processor, args));
    Compilation compilation =
        Compiler.javac()
            .withProcessors(watched)
            .withOptions(OPTION, "-proc:only")
            .compile(Javac.source("Kind", NUMBER));
    assertThat(compilation.errors()).isEmpty();
    assertThat(origins).isEqualTo(Collections.nCopies(5, "[test.Kind]"));
  }

  private static ProcessingEnvironment watching(ProcessingEnvironment real, List<String> origins) {
    Filer filer =
        proxy(
            Filer.class,
            (self, method, args) -> {
              origins.add(Arrays.toString((Element[]) args[args.length - 1]));
              return method.invoke(real.getFiler(), args);
            });
    return proxy(
        ProcessingEnvironment.class,
        (self, method, args) ->
            method.getName().equals("getFiler") ? filer : method.invoke(real, args));
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }

  @Test
  void drawsOnlyTheStatesThatAUserWouldCount() {
    String dot = reports(compile(NUMBER, OPTION)).get("KindLexer.minimal.dot");
    List<String> states = dot.lines().filter(line -> line.matches(" *\\d+ \\[.*")).toList();
    assertThat(states).hasSize(5);
    assertThat(states.stream().filter(line -> line.contains("NUMBER")).count()).isEqualTo(2);
    assertThat(dot).doesNotContain("diamond");
  }

  @Test
  void graphvizReadsTheLabelsAsTheyWereMeant() throws Exception {
    String program = OptionalPrograms.find("dot");
    Map<String, String> files = reports(compile(CONTEXT, OPTION));
    for (String stage : List.of("nfa", "dfa", "minimal")) {
      Path dot =
          Files.writeString(scratch.resolve(stage), files.get("KindLexer." + stage + ".dot"));
      String svg = OptionalPrograms.run(List.of(program, "-Tsvg", dot.toString()), scratch);
      for (String label :
          List.of("&quot;", "[\\&amp;&lt;&gt;N\\\\]", "CALL", "TEXT", "(pop)", "look ahead")) {
        assertThat(svg).contains(">" + label + "</text>");
      }
    }
  }

  @Test
  void isTheSameInEveryBuildAndLoadedOnlyOnRequest() throws Exception {
    Path source = Files.writeString(scratch.resolve("Kind.java"), Javac.HEADER + CONTEXT);
    String reportClass = "io.lexenum.processor.report.";
    assertThat(classesLoadedByJavac(source, OPTION + "=false")).doesNotContain(reportClass);
    assertThat(classesLoadedByJavac(source, OPTION)).contains(reportClass);
    for (Map.Entry<String, String> file : reports(compile(CONTEXT, OPTION)).entrySet()) {
      assertThat(Files.readString(scratch.resolve("test").resolve(file.getKey())))
          .isEqualTo(file.getValue());
    }
  }

  private String classesLoadedByJavac(Path source, String option) throws Exception {
    return OptionalPrograms.run(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "javac").toString(),
            "-J-verbose:class",
            "-proc:only",
            "-processor",
            "io.lexenum.processor.LexenumProcessor",
            "-cp",
            System.getProperty("java.class.path"),
            "-d",
            scratch.toString(),
            option,
            source.toString()),
        scratch);
  }
}
