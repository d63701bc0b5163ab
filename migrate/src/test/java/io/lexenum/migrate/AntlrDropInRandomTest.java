package io.lexenum.migrate;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Random rules with code anywhere in them, against the lexer that ANTLR generates. Each mode is a
 * small grammar of its own, so that one compilation serves them all.
 */
class AntlrDropInRandomTest {
  private static final int MODES = 30;
  private static final int TEXTS = 40;
  private static final List<String> LETTERS =
      List.of("a", "a", "b", "b", "c", "\n", "\uD83D\uDE00");

  /** A predicate's answer depends on all that it can see, so a wrong view changes the tokens. */
  private static final String MEMBERS =
      """
      lexer grammar Random;
      @members {
        int runs;
        String view() {
          return _input.index() + "=" + getLine() + ":" + getCharPositionInLine() + getText()
              + _input.LA(1) + " " + getType() + " " + getChannel() + " " + runs;
        }
        boolean test(int salt) { return new java.util.Random(view().hashCode() * 31L + salt).nextInt(3) > 0; }
        void show(int name) { runs++; System.out.print(name + "(" + view() + ")"); }
        void swallow() { if (_input.LA(1) != EOF) getInterpreter().consume(_input); }
      }
      FIRST : 'a';
      """;

  private final Random random = new Random(Long.getLong("lexenum.seed", 1));

  @Test
  void randomRulesLexAsUnderAntlr(@TempDir Path folder) throws Exception {
    for (int round = 0; round < Integer.getInteger("lexenum.rounds", 1); round++) {
      List<String> modes = new ArrayList<>();
      for (int mode = 1; mode <= MODES; mode++) {
        modes.add(mode(mode));
      }
      Path own = Files.createDirectory(folder.resolve("round" + round));
      Path file = Files.writeString(own.resolve("Random.g4"), MEMBERS + String.join("", modes));
      AntlrSwap swap = AntlrSwap.of(file, own);
      assertThat(Files.readString(swap.run().written().get(0))).contains("when = ");
      for (int i = 0; i < MODES * TEXTS; i++) {
        assertWithMessage(modes.get(i % MODES))
            .that(swap.difference(text(), 1 + i % MODES))
            .isNull();
      }
    }
  }

  private String text() {
    StringBuilder text = new StringBuilder();
    for (int length = random.nextInt(10); length > 0; length--) {
      text.append(LETTERS.get(random.nextInt(LETTERS.size())));
    }
    return text.toString();
  }

  private String mode(int number) {
    String fragment = "F" + number;
    StringBuilder mode = new StringBuilder("mode M" + number + ";\n");
    for (int rule = 2 + random.nextInt(4); rule > 0; rule--) {
      String body =
          sometimes(6, predicate())
              + sometimes(6, " 'a'" + action())
              + row(2, fragment)
              + sometimes(8, " EOF");
      if (random.nextInt(8) == 0) {
        body = "(" + body + " | " + row(1, fragment) + sometimes(2, " EOF") + ")";
      }
      String end = sometimes(4, predicate()) + sometimes(3, action()) + sometimes(9, action());
      String commands =
          pick("skip", "more", "type(FIRST)", "channel(HIDDEN)", "channel(HIDDEN), more", "popMode")
              + sometimes(4, ", pushMode(M" + (1 + random.nextInt(MODES)) + ")");
      mode.append(
          "R%d_%d : %s%s%s;\n".formatted(number, rule, body, end, sometimes(3, " -> " + commands)));
    }
    mode.append(sometimes(3, "ANY" + number + " : " + pick(".", "[ab]") + ";\n"));
    return mode + "fragment %s : %s %s;\n".formatted(fragment, symbol(), row(1, fragment));
  }

  private String row(int depth, String fragment) {
    StringBuilder row = new StringBuilder();
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      String item = symbol();
      if (depth > 0 && random.nextInt(4) == 0) {
        // Each option reads something first, since ANTLR overflows its stack on an empty loop.
        item = "(%s %s | %s)".formatted(item, row(depth - 1, fragment), symbol());
      } else if (random.nextInt(12) == 0) {
        item = fragment;
      }
      row.append(' ').append(item).append(sometimes(3, pick("?", "*", "+", "*?", "+?", "??")));
      row.append(sometimes(20, predicate()))
          .append(sometimes(25, " {runs = 3 * runs + " + count + ";}"));
    }
    return row.toString();
  }

  private String symbol() {
    return pick("'a'", "'b'", "'c'", "'ab'", "[ab]", "~'a'", "'\\n'", "'\\u{1F600}'", ".");
  }

  private String predicate() {
    return " {test(" + random.nextInt(5) + ")}?";
  }

  private String action() {
    return " {show(%d);%s}"
        .formatted(
            random.nextInt(5), sometimes(4, pick("swallow();", "setText(\"x\");", "skip();")));
  }

  private String sometimes(int oneIn, String text) {
    return random.nextInt(oneIn) == 0 ? text : "";
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }
}
