package io.lexenum.migrate.antlr;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * Tells whether a class is Java at all. It cannot be compiled on trial, since its code needs the
 * rest of the user's program.
 */
final class JavaSyntax {
  private JavaSyntax() {}

  /** The message and the line that it is about. Empty too where Java runs without its compiler. */
  static Optional<String> firstError(String source) {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    if (javac == null) {
      return Optional.empty();
    }
    JavaFileObject file =
        new SimpleJavaFileObject(URI.create("string:///Lexer.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return source;
          }
        };
    DiagnosticCollector<JavaFileObject> messages = new DiagnosticCollector<>();
    List<String> options = List.of("-proc:none");
    try {
      ((JavacTask) javac.getTask(Writer.nullWriter(), null, messages, options, null, List.of(file)))
          .parse();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return messages.getDiagnostics().stream()
        .filter(it -> it.getKind() == Diagnostic.Kind.ERROR)
        .findFirst()
        .map(
            it ->
                it.getMessage(Locale.ROOT).lines().findFirst().orElse("")
                    + ", at: "
                    + source.lines().skip(it.getLineNumber() - 1).findFirst().orElse("").strip());
  }
}
