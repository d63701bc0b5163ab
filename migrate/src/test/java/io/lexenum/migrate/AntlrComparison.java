package io.lexenum.migrate;

import static com.google.common.truth.Truth.assertThat;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import io.lexenum.antlr.LexenumTokenSource;
import io.lexenum.antlr.TokenMapping;
import io.lexenum.migrate.AntlrOracle.Seen;
import io.lexenum.migrate.draft.Draft;
import io.lexenum.migrate.emit.EnumWriter;
import io.lexenum.migrate.emit.MappingWriter;
import io.lexenum.processor.spec.JavaText;
import io.lexenum.runtime.Lexer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.Vocabulary;
import org.jspecify.annotations.Nullable;

/**
 * Compares an imported enum, through its mapping, with ANTLR: types, channels, places, errors and
 * the recovery from them. An enum that hangs, or is far slower than ANTLR, fails.
 */
final class AntlrComparison {
  private static final int TIMES_SLOWER = 10;

  /** For loading classes, and for a busy machine. */
  private static final Duration SLACK = Duration.ofSeconds(5);

  private final AntlrOracle oracle;
  private final Vocabulary vocabulary;
  private final TokenMapping<?> mapping;
  private final Lexer<?> lexer;

  AntlrComparison(AntlrOracle oracle, Compiled compiled, String enumName)
      throws ReflectiveOperationException {
    this.oracle = oracle;
    vocabulary = oracle.vocabulary();
    mapping =
        (TokenMapping<?>)
            compiled
                .type(enumName + "Mapping")
                .getMethod("of", Vocabulary.class)
                .invoke(null, vocabulary);
    lexer = compiled.lexer(enumName, "");
  }

  /** Beside the generated lexer, which must compile. */
  static AntlrComparison of(Draft draft, Path folder) throws Exception {
    AntlrOracle oracle = requireNonNull(AntlrOracle.of(draft.grammar));
    assertThat(oracle.generate(folder.resolve("antlr"))).isTrue();
    List<Path> sources =
        List.of(
            Files.writeString(
                folder.resolve(draft.enumName + ".java"), EnumWriter.write(draft, "", true)),
            Files.writeString(
                folder.resolve(draft.enumName + "Mapping.java"), MappingWriter.write(draft, "")));
    return new AntlrComparison(oracle, new Compiled(sources, folder), draft.enumName);
  }

  AntlrInputs inputs() {
    return new AntlrInputs(oracle.lexerGrammar);
  }

  /** The first difference on a text, or null. */
  @Nullable String difference(String text) {
    long start = System.nanoTime();
    AntlrOracle.Tokens expected = oracle.lex(text);
    return assertTimeoutPreemptively(
        SLACK.plusNanos(TIMES_SLOWER * (System.nanoTime() - start)),
        () -> difference(expected, text),
        () -> "the enum is far slower than ANTLR on " + JavaText.quote(text, 300));
  }

  private @Nullable String difference(AntlrOracle.Tokens expected, String text) {
    List<Seen> wanted = expected.seen();
    List<Seen> found = lex(mapping, text);
    int same = 0;
    while (same < Math.min(wanted.size(), found.size())
        && wanted.get(same).equals(found.get(same))) {
      same++;
    }
    if (same < wanted.size() || (expected.whole() && same < found.size())) {
      String input = text.length() < 300 ? " of " + JavaText.quote(text) : "";
      return "ANTLR gives "
          + show(wanted, same, text)
          + " but the enum "
          + show(found, same, text)
          + input;
    }
    long visible = wanted.stream().filter(it -> it.channel() == Token.DEFAULT_CHANNEL).count();
    // Without the adapter, the lexer recovers in its own way.
    return expected.whole() && !wanted.contains(Seen.ERROR) && visible != unskipped(text)
        ? "the wrong tokens are skipped in " + JavaText.quote(text, 300)
        : null;
  }

  /** The names of the enum's tokens, for a text on which ANTLR is no help. */
  List<String> names(String text) {
    return assertTimeoutPreemptively(SLACK.multipliedBy(4), () -> lex(mapping, text)).stream()
        .map(it -> it.equals(Seen.ERROR) ? "error" : vocabulary.getSymbolicName(it.type()))
        .toList();
  }

  @SuppressWarnings("unchecked") // Both are of the one enum.
  private <K extends Enum<K>> List<Seen> lex(TokenMapping<K> typed, String text) {
    LexenumTokenSource source =
        typed.tokenSource(
            CharStreams.fromString(text),
            input -> {
              lexer.reset(input);
              return (Lexer<K>) lexer;
            });
    List<Seen> seen = new ArrayList<>();
    AntlrOracle.noteErrors(source, seen);
    for (Token token = source.nextToken();
        token.getType() != Token.EOF;
        token = source.nextToken()) {
      seen.add(Seen.of(token));
    }
    return seen;
  }

  /** The number of tokens that a parser without the adapter gets. */
  private int unskipped(String text) {
    lexer.includeSkipped(false).reset(text);
    int count = 0;
    while (lexer.next() != null) {
      count++;
    }
    return count;
  }

  private String show(List<Seen> tokens, int index, String text) {
    if (index == tokens.size() || tokens.get(index).equals(Seen.ERROR)) {
      return index == tokens.size() ? "the end" : "an error";
    }
    Seen token = tokens.get(index);
    // A grammar's code can make up a token with any bounds.
    String matched =
        text.codePoints()
            .skip(Math.max(0, token.start()))
            .limit(Math.max(0, token.stop() + 1 - token.start()))
            .mapToObj(Character::toString)
            .collect(joining());
    return "%s %s at %d on channel %d"
        .formatted(
            vocabulary.getDisplayName(token.type()),
            JavaText.quote(matched, 80),
            token.start(),
            token.channel());
  }
}
