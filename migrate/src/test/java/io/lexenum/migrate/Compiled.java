package io.lexenum.migrate;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lexenum.annotation.Lexicon;
import io.lexenum.antlr.TokenMapping;
import io.lexenum.processor.LexenumProcessor;
import io.lexenum.runtime.Lexer;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java_cup.runtime.Symbol;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.antlr.v4.runtime.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Sources that were compiled with the processor and loaded. */
final class Compiled {
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
  private static final StandardJavaFileManager FILES =
      JAVAC.getStandardFileManager(null, Locale.ROOT, UTF_8);

  /** As Java 8, and with no warning. */
  static final String[] STRICT = {
    "-Xlint:all,-options,-processing", "-Werror", "-source", "8", "-target", "8"
  };

  private final ClassLoader loader;

  Compiled(List<Path> sources, Path classes) throws IOException {
    this(sources, classes, STRICT);
  }

  Compiled(List<Path> sources, Path classes, String... flags) throws IOException {
    this(sources, classes, List.of(), flags);
  }

  /** The sources take the place of the program's classes of the same names. */
  Compiled(List<Path> sources, Path classes, List<Path> program, String... flags)
      throws IOException {
    List<String> classPath = new ArrayList<>();
    List<URL> urls = new ArrayList<>(List.of(Files.createDirectories(classes).toUri().toURL()));
    for (Path entry : program) {
      classPath.add(entry.toString());
      urls.add(entry.toUri().toURL());
    }
    for (Class<?> type :
        List.of(
            Lexicon.class,
            Lexer.class,
            TokenMapping.class,
            Vocabulary.class,
            Symbol.class,
            Nullable.class)) {
      classPath.add(TrialCompilation.locationOf(type).toString());
    }
    List<String> options = new ArrayList<>(List.of(flags));
    options.addAll(
        List.of(
            "-d", classes.toString(), "-classpath", String.join(File.pathSeparator, classPath)));
    StringWriter messages = new StringWriter();
    JavaCompiler.CompilationTask task =
        JAVAC.getTask(
            messages, FILES, null, options, null, FILES.getJavaFileObjectsFromPaths(sources));
    task.setProcessors(List.of(new LexenumProcessor()));
    if (!task.call()) {
      throw new AssertionError(messages.toString());
    }
    loader = new URLClassLoader(urls.toArray(URL[]::new), Compiled.class.getClassLoader());
  }

  Class<?> type(String name) throws ClassNotFoundException {
    return loader.loadClass(name);
  }

  Lexer<?> lexer(String enumName, String text) throws ReflectiveOperationException {
    return (Lexer<?>) type(enumName + "Lexer").getConstructor(CharSequence.class).newInstance(text);
  }
}
