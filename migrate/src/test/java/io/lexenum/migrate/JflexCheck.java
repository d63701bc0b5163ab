package io.lexenum.migrate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.lexenum.migrate.JflexScanner.Token;
import io.lexenum.migrate.draft.Draft;
import io.lexenum.migrate.emit.EnumWriter;
import io.lexenum.processor.spec.JavaText;
import io.lexenum.runtime.LexException;
import io.lexenum.runtime.Lexer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Imports a specification, and compares the enum with JFlex's scanner and automaton, on a clock.
 */
final class JflexCheck {
  private static final int SPLICES = 500;
  private static final int LONG_TEXTS = 20;
  private static final int LONG_RUN = 5_000;

  final Migration migration;

  /** Null if its code does not compile alone. Then only the automaton can be compared. */
  final @Nullable JflexScanner scanner;

  final JflexComparison winners;
  private final JflexOracle oracle;
  private final Compiled compiled;
  private final Draft draft;
  private final Clock lexing = new Clock(Duration.ofSeconds(5));
  private final Map<Object, Object> kinds = new HashMap<>();

  JflexCheck(Path grammar, Path folder) throws Exception {
    Clock importing = new Clock(Duration.ofSeconds(60));
    Path generated =
        importing.original(() -> JflexScanner.generate(grammar, folder.resolve("jflex")));
    migration = importing.imported("the import", () -> Grammars.draft(grammar));
    draft = migration.draft();
    scanner = JflexScanner.compile(generated);
    Path source =
        Files.writeString(
            folder.resolve(draft.enumName + ".java"), EnumWriter.write(draft, "", true));
    compiled = new Compiled(List.of(source), folder.resolve("classes"));
    oracle = new JflexOracle(grammar);
    winners = new JflexComparison(oracle, draft, compiled.lexer(draft.enumName, ""));
  }

  /** The first difference, or null. The scanner is asked only if the import claims equal tokens. */
  @Nullable String difference(int walks) throws Exception {
    String difference =
        new Clock(Duration.ofMinutes(2)).imported("the winners", () -> winners.difference(walks));
    return difference != null || scanner == null || draft.needsWork()
        ? difference
        : scannerDifference(walks);
  }

  @Nullable String scannerDifference(int walks) throws Exception {
    for (String text : texts(walks)) {
      String difference = differenceOn(text);
      if (difference != null) {
        return difference;
      }
    }
    return null;
  }

  /** Splices of texts from every state, and texts with one character repeated many times. */
  private List<String> texts(int walks) {
    List<String> pieces = new ArrayList<>();
    for (int state = 0; state < oracle.states.size(); state++) {
      pieces.addAll(oracle.texts(state, walks));
    }
    // The scanner loses its buffer at a lone surrogate.
    pieces.removeIf(piece -> piece.isEmpty() || !UTF_8.newEncoder().canEncode(piece));
    Random random = new Random(1);
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < SPLICES; i++) {
      texts.add(random.ints(1 + i % 6, 0, pieces.size()).mapToObj(pieces::get).collect(joining()));
    }
    for (String text : List.copyOf(texts.subList(0, LONG_TEXTS))) {
      int at = text.offsetByCodePoints(0, random.nextInt(text.codePointCount(0, text.length())));
      String run = Character.toString(text.codePointAt(at)).repeat(LONG_RUN);
      texts.add(text.substring(0, at) + run + text.substring(at));
    }
    return texts;
  }

  /** How the tokens of the running scanner and the enum differ on a text, or null. */
  @Nullable String differenceOn(String text) throws Exception {
    int limit = 4 * text.length() + 4;
    String quoted = JavaText.quote(text, 200);
    List<Token> expected = lexing.original(() -> scanner.tokens(text, limit));
    List<Token> found = lexing.imported("lexing " + quoted, () -> tokens(text, limit));
    for (int i = 0; i < expected.size(); i++) {
      // The scanner gives an empty token again and again, where the enum has an error.
      boolean stuck =
          found.get(i).equals(JflexScanner.ERROR)
              && expected.size() == limit
              && expected.subList(i, limit).stream().allMatch(it -> it.text().isEmpty());
      if (stuck) {
        break;
      }
      if (!agree(expected.get(i), found.get(i))) {
        return "token %d of %s is %s in JFlex, but %s in the enum"
            .formatted(i, quoted, expected.get(i), found.get(i));
      }
    }
    return null;
  }

  /** A number has no name, so a constant must only stand for the same one each time. */
  private boolean agree(Token expected, Token found) {
    if (!(found.kind() instanceof Enum<?> constant)) {
      return expected.equals(found);
    }
    boolean sameKind =
        expected.kind() instanceof Enum<?> kind
            ? kind.name().equals(constant.name())
            : kinds.computeIfAbsent(constant, first -> expected.kind()).equals(expected.kind());
    boolean isToken = !expected.equals(JflexScanner.END) && !expected.equals(JflexScanner.ERROR);
    return isToken && sameKind && expected.text().equals(found.text());
  }

  private List<Token> tokens(String text, int limit) throws ReflectiveOperationException {
    List<String> ends =
        draft.constants.stream().filter(it -> it.endOfInput).map(it -> it.name).toList();
    Lexer<?> lexer = compiled.lexer(draft.enumName, text);
    List<Token> tokens = new ArrayList<>();
    try {
      while (tokens.size() < limit) {
        Enum<?> kind = lexer.next();
        if (kind == null || ends.contains(kind.name())) {
          tokens.add(JflexScanner.END);
          break;
        }
        tokens.add(new Token(kind, lexer.text()));
      }
    } catch (LexException e) {
      tokens.add(JflexScanner.ERROR);
    }
    return tokens;
  }
}
