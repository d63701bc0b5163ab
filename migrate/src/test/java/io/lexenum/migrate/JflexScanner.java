package io.lexenum.migrate;

import static java.util.Objects.requireNonNullElse;

import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java_cup.runtime.Symbol;
import jflex.core.OptionUtils;
import jflex.generator.LexGenerator;
import jflex.logging.Out;
import org.jspecify.annotations.Nullable;

/** The scanner that JFlex generates for a specification, with all its code running. */
final class JflexScanner {
  /** The kind is what the action returned, or the {@code sym} of a symbol. */
  record Token(Object kind, String text) {}

  static final Token ERROR = new Token("error", "");
  static final Token END = new Token("end", "");

  /** The start of the loop over matches, and the name of the method that it is in. */
  private static final Pattern LOOP =
      Pattern.compile(
          "(\\w+)\\(\\) throws java\\.io\\.IOException[^{;]*\\{\\s+int zzInput;(?s:.*?)"
              + "while \\(true\\) \\{");

  /** A scanner whose matches stay empty would never return. */
  private static final String STOP_IF_STUCK =
      "zzStuck = zzMarkedPos == zzStartRead ? zzStuck + 1 : 0;"
          + " if (zzStuck > 1000) throw new Error(\"stuck\");";

  private final Constructor<?> constructor;
  private final Method scan;
  private final Method yytext;
  private final Method yyatEof;

  private JflexScanner(Class<?> type, String scanName) throws NoSuchMethodException {
    constructor = type.getDeclaredConstructor(Reader.class);
    scan = type.getDeclaredMethod(scanName);
    yytext = type.getDeclaredMethod("yytext");
    yyatEof = type.getDeclaredMethod("yyatEOF");
    AccessibleObject.setAccessible(
        new AccessibleObject[] {constructor, scan, yytext, yyatEof}, true);
  }

  static Path generate(Path grammar, Path folder) {
    Out.setOutputStream(OutputStream.nullOutputStream());
    OptionUtils.setDefaultOptions();
    OptionUtils.setEncoding("UTF-8");
    OptionUtils.setDir(folder.toFile());
    return Path.of(new LexGenerator(grammar.toFile()).generate());
  }

  /** Null if the source needs other classes, or the scanner more than a reader. */
  static @Nullable JflexScanner compile(Path source) throws Exception {
    // With %debug it prints every match.
    String text =
        Files.readString(source)
            .replace("System.out.", "new java.io.PrintWriter(java.io.Writer.nullWriter()).");
    Matcher loop = LOOP.matcher(text);
    if (!loop.find()) {
      throw new AssertionError("JFlex's loop is not in " + source);
    }
    Files.writeString(
        source,
        new StringBuilder(text)
            .insert(loop.end(), STOP_IF_STUCK)
            .insert(text.indexOf("private int zzState;"), "private int zzStuck; "));
    Matcher inPackage = Pattern.compile("(?m)^\\s*package\\s+([\\w.]+)").matcher(text);
    String name =
        (inPackage.find() ? inPackage.group(1) + "." : "")
            + source.getFileName().toString().replace(".java", "");
    try {
      Compiled compiled =
          new Compiled(List.of(source), source.resolveSibling("classes"), "-nowarn");
      return new JflexScanner(compiled.type(name), loop.group(1));
    } catch (AssertionError | NoSuchMethodException e) {
      return null;
    }
  }

  /** Up to the end or the first error, and no more than the limit. */
  List<Token> tokens(String text, int limit) throws ReflectiveOperationException {
    List<Token> tokens = new ArrayList<>();
    try {
      Object scanner = constructor.newInstance(new StringReader(text));
      while (tokens.size() < limit) {
        Object value = requireNonNullElse(scan.invoke(scanner), "null");
        if (yyatEof.invoke(scanner).equals(true)) {
          tokens.add(END);
          break;
        }
        Object kind = value instanceof Symbol symbol ? (Object) symbol.sym : value;
        tokens.add(new Token(kind, (String) yytext.invoke(scanner)));
      }
    } catch (InvocationTargetException e) {
      tokens.add(ERROR);
    }
    return tokens;
  }
}
