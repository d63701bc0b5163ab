package io.lexenum.migrate;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import io.lexenum.migrate.draft.Draft;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random rules that nest, among random others. Those that get no TODO must lex as in ANTLR. */
class AntlrRandomNestingTest {
  private static final int MODES = 20;
  private static final int TEXTS = 300;
  private static final String LETTERS = "<>*a";

  private final Random random = new Random(Long.getLong("lexenum.seed", 1));

  @TempDir Path folder;

  /** One grammar, so that it is compiled once. A text's first letter chooses the mode. */
  @Test
  void whatIsTranslatedGivesAntlrsTokens() throws Exception {
    List<String> modes = new ArrayList<>();
    StringBuilder entries = new StringBuilder();
    for (int tries = 0; modes.size() < MODES; tries++) {
      assertWithMessage("too few are translated").that(tries).isLessThan(10 * MODES);
      String rules = rules();
      if (!draft("OTHER : '!' ;\n" + rules.replace("#", "")).needsWork()) {
        char name = (char) ('A' + modes.size());
        entries.append("TO_%1$s : '%1$s' -> mode(IN_%1$s) ;\n".formatted(name));
        modes.add("mode IN_" + name + ";\n" + rules.replace("#", "_" + name));
      }
    }
    Draft draft = draft(entries + String.join("\n", modes));
    assertThat(draft.needsWork()).isFalse();
    AntlrComparison comparison = AntlrComparison.of(draft, folder);
    for (int i = 0; i < MODES * TEXTS; i++) {
      String text = (char) ('A' + i % MODES) + letters(1 + random.nextInt(12));
      assertWithMessage("%s", modes.get(i % MODES)).that(comparison.difference(text)).isNull();
    }
  }

  private Draft draft(String rules) throws IOException {
    return Grammars.draft(Files.writeString(folder.resolve("R.g4"), "lexer grammar R;\n" + rules))
        .draft();
  }

  private String rules() {
    String open = pick("'<'", "'<*'", "'<<'", "'*'", literal());
    String close = pick("'>'", "'*>'", "'>'", literal());
    String body =
        pick(
            open + " (F# | .)*? " + close,
            open + " (F# | " + pick(".", "~'a'") + ")*? (" + close + pick("", " | EOF") + ")",
            "'<' (F# | " + pick("~[<>]", "'a'") + ")" + pick("*", "*?") + " '>'",
            "'*' F# '*' | " + open + " .*? " + close);
    String use =
        pick("F#", "F#", "'a' F#", "'a'+ F#?", "'a'? F#", "'a' F# '>'", "F# | " + plainRule());
    List<String> rules = new ArrayList<>(List.of("N# : (" + use + ")" + command()));
    for (int i = random.nextInt(4); i > 0; i--) {
      rules.add("P" + i + "# : " + plainRule() + command());
    }
    Collections.shuffle(rules, random);
    return String.join("\n", rules) + "\nfragment F# : " + body + " ;";
  }

  private String plainRule() {
    return pick(
        literal(),
        ".",
        "[" + letters(3) + "]+",
        literal() + " [" + letters(2) + "]* " + literal(),
        literal() + " .*? " + literal(),
        literal() + " ~'a'* ('a' | EOF)");
  }

  private String command() {
    return pick("", "", " -> skip", " -> channel(HIDDEN)", " -> mode(DEFAULT_MODE)") + " ;";
  }

  private String literal() {
    return "'" + letters(1 + random.nextInt(2)) + "'";
  }

  private String letters(int count) {
    StringBuilder text = new StringBuilder();
    random.ints(count, 0, LETTERS.length()).forEach(i -> text.append(LETTERS.charAt(i)));
    return text.toString();
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }
}
