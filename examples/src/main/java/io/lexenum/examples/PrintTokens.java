package io.lexenum.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lexenum.examples.calc.CalcLexer;
import io.lexenum.examples.java.JavaTokenLexer;
import io.lexenum.examples.json.JsonLexer;
import io.lexenum.examples.python.Python;
import io.lexenum.examples.python.PythonLexer;
import io.lexenum.examples.sql.SqlLexer;
import io.lexenum.examples.template.TemplateLexer;
import io.lexenum.runtime.LexException;
import io.lexenum.runtime.Lexeme;
import io.lexenum.runtime.TextFiles;
import java.io.BufferedWriter;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.IllegalCharsetNameException;
import java.nio.charset.UnsupportedCharsetException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;

/** Prints the tokens of a file, one a line: {@code PrintTokens FILE [CHARSET]}. */
public final class PrintTokens {
  private static final int OK = 0;
  private static final int BAD_TEXT = 1;
  private static final int BAD_ARGUMENTS = 2;

  private static final Map<String, Function<Reader, Iterable<? extends Lexeme<?>>>> LANGUAGES =
      Map.of(
          ".calc",
          CalcLexer::new,
          ".java",
          JavaTokenLexer::new,
          ".json",
          JsonLexer::new,
          ".py",
          reader -> Python.indented(new PythonLexer(reader)),
          ".sql",
          SqlLexer::new,
          ".tpl",
          TemplateLexer::new);

  private PrintTokens() {}

  /**
   * Exits with 1 if the text cannot be decoded or lexed, and with 2 if it cannot be read at all.
   */
  public static void main(String[] args) {
    PrintWriter out =
        new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out, UTF_8)));
    PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
    int status = run(List.of(args), out, err);
    if (status != OK) {
      System.exit(status);
    }
  }

  static int run(List<String> args, PrintWriter out, PrintWriter err) {
    if (args.isEmpty() || args.size() > 2 || args.get(0).startsWith("-")) {
      err.println("Usage: PrintTokens FILE [CHARSET], where FILE ends in one of " + extensions());
      return BAD_ARGUMENTS;
    }
    String file = args.get(0);
    String extension = file.substring(Math.max(file.lastIndexOf('.'), 0));
    var language = LANGUAGES.get(extension.toLowerCase(Locale.ROOT));
    if (language == null) {
      err.println(file + ": unknown language; the name must end in one of " + extensions());
      return BAD_ARGUMENTS;
    }
    try (Reader reader =
        args.size() == 1
            ? TextFiles.open(Path.of(file))
            : TextFiles.open(Path.of(file), Charset.forName(args.get(1)))) {
      print(language.apply(reader), out);
      return OK;
    } catch (LexException e) {
      err.println(file + ": " + e.getMessage());
      return BAD_TEXT;
    } catch (CharConversionException e) {
      err.println(e.getMessage());
      return BAD_TEXT;
    } catch (IllegalCharsetNameException | UnsupportedCharsetException e) {
      err.println(
          "Unknown charset '" + args.get(1) + "'; try one such as windows-1252 or UTF-16LE");
    } catch (NoSuchFileException e) {
      err.println(Path.of(file).toAbsolutePath() + ": no such file");
    } catch (AccessDeniedException e) {
      err.println(file + ": permission denied");
    } catch (IOException | InvalidPathException e) {
      err.println(file + ": " + e.getMessage());
    }
    return BAD_ARGUMENTS;
  }

  private static void print(Iterable<? extends Lexeme<?>> tokens, PrintWriter out)
      throws IOException {
    try {
      for (Lexeme<?> token : tokens) {
        String place = token.line() + ":" + token.column();
        out.println(place + "\t" + token.kind() + "\t" + oneLine(token.text()));
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } finally {
      out.flush();
    }
  }

  /** Escapes control characters, which would break the line or steer the terminal. */
  private static String oneLine(String text) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '\n' -> line.append("\\n");
        case '\r' -> line.append("\\r");
        case '\t' -> line.append("\\t");
        default -> line.append(Character.isISOControl(c) ? String.format("\\u%04x", (int) c) : c);
      }
    }
    return line.toString();
  }

  private static String extensions() {
    return String.join(" ", new TreeSet<>(LANGUAGES.keySet()));
  }
}
