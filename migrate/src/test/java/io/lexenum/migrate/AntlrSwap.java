package io.lexenum.migrate;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.Objects.requireNonNull;

import io.lexenum.processor.spec.JavaText;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Vocabulary;
import org.antlr.v4.tool.LexerGrammar;
import org.jspecify.annotations.Nullable;

/** The lexer that ANTLR generates and the class that {@code --drop-in} writes, side by side. */
record AntlrSwap(LexerGrammar grammar, Class<?> original, Class<?> dropIn, Run run) {
  private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package\\s+([\\w.]+)\\s*;");

  /** What a test does with each of the two. */
  interface Use {
    Object of(Class<?> lexer) throws Exception;
  }

  /** For a grammar that needs nothing else, and must exit with 0. */
  static AntlrSwap of(Path file, Path folder) throws Exception {
    AntlrTool tool = AntlrTool.generate(file, folder.resolve("antlr"), List.of());
    assertThat(tool.errors).isEmpty();
    LexerGrammar grammar = requireNonNull(tool.lexer);
    Path generated = folder.resolve("antlr").resolve(grammar.getRecognizerName() + ".java");
    Run run = Run.of(file, "--drop-in", "-d", folder.resolve("ours"));
    assertWithMessage(run.err()).that(run.exitCode()).isEqualTo(Migrate.SAME);
    String name = classIn(generated);
    return new AntlrSwap(
        grammar,
        new Compiled(List.of(generated), folder.resolve("old"), "-proc:none").type(name),
        new Compiled(sourcesOf(run), folder.resolve("new")).type(name),
        run);
  }

  static List<Path> sourcesOf(Run run) {
    return run.written().stream().filter(it -> it.toString().endsWith(".java")).toList();
  }

  static String classIn(Path source) throws IOException {
    Matcher inPackage = PACKAGE.matcher(Files.readString(source));
    String name = source.getFileName().toString().replace(".java", "");
    return inPackage.find() ? inPackage.group(1) + "." + name : name;
  }

  static Lexer lexerOn(Class<?> type, CharStream input) throws ReflectiveOperationException {
    return (Lexer) type.getConstructor(CharStream.class).newInstance(input);
  }

  void assertAlike(Use use) throws Exception {
    assertThat(use.of(dropIn)).isEqualTo(use.of(original));
  }

  /** The constants and the names that callers can ask for. */
  @SuppressWarnings("deprecation")
  static Map<String, String> names(Class<?> type) throws ReflectiveOperationException {
    Map<String, String> names = new TreeMap<>();
    for (Field field : type.getFields()) {
      if (Modifier.isStatic(field.getModifiers()) && field.getType() == int.class) {
        names.put(field.getName(), String.valueOf(field.get(null)));
      } else if (Modifier.isStatic(field.getModifiers())
          && field.get(null) instanceof String[] it) {
        names.put(field.getName(), Arrays.toString(it));
      }
    }
    Lexer lexer = lexerOn(type, CharStreams.fromString(""));
    Vocabulary words = lexer.getVocabulary();
    IntStream.rangeClosed(0, words.getMaxTokenType())
        .forEach(i -> names.put("#" + i, words.getLiteralName(i) + " " + words.getSymbolicName(i)));
    String[][] lists = {
      lexer.getRuleNames(), lexer.getModeNames(), lexer.getChannelNames(), lexer.getTokenNames()
    };
    names.put("lists", Arrays.deepToString(lists));
    names.put("types", new TreeMap<>(lexer.getTokenTypeMap()).toString());
    names.put("origin", lexer.getGrammarFileName() + " " + type.getSuperclass().getName());
    return names;
  }

  /**
   * The first difference on a text, or null. It tries each constructor that takes a stream and
   * perhaps flags.
   *
   * @param mode the one to start in, or 0 for the lexer's own choice
   */
  @Nullable String difference(String text, int mode) throws Exception {
    for (Constructor<?> old : original.getConstructors()) {
      List<Class<?>> types = List.of(old.getParameterTypes());
      if (types.indexOf(CharStream.class) != 0
          || !types.stream().skip(1).allMatch(boolean.class::equals)) {
        continue;
      }
      Constructor<?> ours = dropIn.getConstructor(old.getParameterTypes());
      Clock clock = new Clock(Duration.ofSeconds(10));
      // The watch stops a lexer that stays in one place, and so tells how far to read.
      List<String> wanted =
          clock.original(() -> lines(old, new WatchedStream(text), mode, Integer.MAX_VALUE));
      List<String> found =
          clock.imported(
              "lexing " + JavaText.quote(text, 300),
              () -> lines(ours, CharStreams.fromString(text), mode, wanted.size()));
      for (int i = 0; i < wanted.size(); i++) {
        String line = i < found.size() ? found.get(i) : "nothing";
        if (!line.equals(wanted.get(i))) {
          return "in mode %d of %s\nANTLR: %s\nours:  %s"
              .formatted(mode, JavaText.quote(text, 300), wanted.get(i), line);
        }
      }
    }
    return null;
  }

  private static List<String> lines(Constructor<?> type, CharStream input, int mode, int limit)
      throws ReflectiveOperationException {
    List<Object> arguments = new ArrayList<>(List.of(input));
    while (arguments.size() < type.getParameterCount()) {
      arguments.add(true);
    }
    Lexer lexer = (Lexer) type.newInstance(arguments.toArray());
    if (mode != 0) {
      lexer.mode(mode);
    }
    return new AntlrTranscript(lexer).read(limit).lines;
  }
}
