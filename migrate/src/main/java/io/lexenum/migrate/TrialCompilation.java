package io.lexenum.migrate;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lexenum.annotation.Lexicon;
import io.lexenum.processor.LexenumProcessor;
import io.lexenum.runtime.Cursor;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/**
 * What the compiler says to an enum, so that exit code 0 never stands for one that it refuses.
 *
 * @param errors the first line of each
 */
record TrialCompilation(List<String> errors, boolean warned) {
  /** Null where Java runs without its compiler. */
  static @Nullable TrialCompilation of(String enumName, String source) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    if (javac == null) {
      return null;
    }
    Path folder = Files.createTempDirectory("lexenum");
    DiagnosticCollector<JavaFileObject> messages = new DiagnosticCollector<>();
    String crash;
    try (StandardJavaFileManager files =
        javac.getStandardFileManager(messages, Locale.ROOT, UTF_8)) {
      Path file = Files.writeString(folder.resolve(enumName + ".java"), source);
      String classPath = locationOf(Lexicon.class) + File.pathSeparator + locationOf(Cursor.class);
      List<String> options = List.of("-d", folder.toString(), "-classpath", classPath);
      JavaCompiler.CompilationTask task =
          javac.getTask(
              Writer.nullWriter(), files, messages, options, null, files.getJavaFileObjects(file));
      task.setProcessors(List.of(new LexenumProcessor()));
      // When javac itself crashes, it reports no error and only says that it failed.
      crash = task.call() ? null : "The compiler crashed on it.";
    } catch (RuntimeException | StackOverflowError e) {
      crash = "The compiler crashed on it: " + e;
    } finally {
      delete(folder);
    }
    List<String> errors =
        messages.getDiagnostics().stream()
            .filter(it -> it.getKind() == Diagnostic.Kind.ERROR)
            .map(it -> it.getMessage(Locale.ROOT).lines().findFirst().orElse(""))
            .toList();
    boolean warned =
        messages.getDiagnostics().stream()
            .anyMatch(it -> it.getMessage(Locale.ROOT).startsWith("[Suspicious]"));
    return new TrialCompilation(
        errors.isEmpty() && crash != null ? List.of(crash) : errors, warned);
  }

  static Path locationOf(Class<?> type) throws IOException {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
