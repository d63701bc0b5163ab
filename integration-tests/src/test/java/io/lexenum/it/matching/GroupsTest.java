package io.lexenum.it.matching;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.testing.compile.Compilation;
import io.lexenum.it.support.Generated;
import io.lexenum.it.support.Input;
import io.lexenum.it.support.Javac;
import io.lexenum.it.support.Tokens;
import io.lexenum.runtime.Checkpoint;
import io.lexenum.runtime.LexException;
import io.lexenum.runtime.Lexer;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Named groups: which match they belong to, and what random patterns seldom or never reach. */
class GroupsTest {
  private static final Generated LEXER =
      Javac.lexer(
          """
          enum Kind {
            @Token("(?<a>[a-z]+)=(?<b>[0-9é]+)?") PAIR,
            @Token("#(?<a>[0-9]+)") @Token("#(?<b>1[0-9]*)") @Token("#10") NARROWER,
            @Token("%(?<a>[a-m]+)") @Token("%(?<b>[h-z]+)")
            @Token(value = "%(?<c>hi+)|%-", priority = 1) @Token("%(?<c>x)-") @Token("%(?<a>-)") RANKED,
            @Token(value = "<<(?<a>[A-Z]+)", callback = "heredoc") HEREDOC,
            @Token(value = "@(?<a>[a-z]+)", callback = "disguise") @Token(value = "@", callback = "disguise") AT,
            @Token(value = "!(?<a>[a-z])(?:(?=\\\\.\\\\.\\\\.)(?<b>)|)", callback = "needsDots") BANG,
            @Token(value = "/(?<a>[a-z]*)/", skip = true) COMMENT,
            @Token(value = "\\\\((?<a>.)", push = "INNER")
            @Token(value = "\\\\((?<b>.)", modes = "INNER", push = "INNER") OPEN,
            @Token("(?<a>\\\\?)(?=x*y)|(?<b>\\\\?)") FAR,
            @Token("~(?:(?<a>[ab]*)c|(?<b>[ab]))*d") RESCANNING,
            @Token("&(?:(?=[^;]*;)(?<a>[ab]))+") LOOKING,
            @Token(":(?:(?<a>a|aa)+x|(?<b>a+)y)") AMBIGUOUS,
            @Token("=(?:(?<a>a)|(?<b>.))*-") DEEP,
            @Token(value = "[*](?<c>[a-z])", more = true) STAR,
            @Token(value = "[+](?<a>[a-z]+)(?<b>=1)", callback = "keepSign") SIGN,
            @Token(value = "\\\\[", push = "LIST") LIST,
            @Token(value = "(?<a>]?)", modes = "LIST", pop = true, allowEmpty = true) CLOSE,
            @Token(value = "[ .]+", skip = true) BLANK,
            @Unmatched @Token("(?<a>\\\\$)") ERROR,
            @EndOfInput END;

            static void heredoc(Cursor<Kind> cursor) {
              while (!cursor.consume(cursor.group("a")) && cursor.advance() >= 0) {}
            }

            static void keepSign(Cursor<Kind> cursor) {
              cursor.keep(1);
            }

            static void disguise(Cursor<Kind> cursor) {
              cursor.emit(PAIR);
            }

            static void needsDots(Cursor<Kind> cursor) {
              if (cursor.group("b") == null) {
                cursor.fail("no dots");
              }
            }
          }
          """);

  private static final String[] LOOPS_AND_LOOKAHEADS = {
    "(?:(?<a>x)|(?<b>y))+",
    "(?<a>x*)*(?<b>y)",
    "(?:(?<a>x)*(?<b>y))+",
    "(?:(?:(?<a>x)y)*z|x(?<b>y))+",
    "(?=(?<a>\\w+?)(?=(?<b>z+)))x",
    "(?=(?<a>x))xy|x(?<b>z)",
    "(?!(?<a>x)y)(?<!(?<b>y))x",
    "(?<a>\\R)+(?<b>\\b)?x"
  };

  private static final ClassLoader SINGLE_PATTERNS = compileEach(LOOPS_AND_LOOKAHEADS);

  private static ClassLoader compileEach(String[] patterns) {
    StringBuilder enums = new StringBuilder("class One {");
    for (int i = 0; i < patterns.length; i++) {
      enums.append("enum Of%d { @Token(%s) IT }".formatted(i, Tokens.quote(patterns[i])));
    }
    return Javac.load(Javac.compile(Javac.source("One", enums + "}")));
  }

  /** Each token's groups a, b and c, without those that are null. */
  private static String groups(Lexer<?> lexer) {
    List<String> tokens = new ArrayList<>();
    while (!lexer.next().name().equals("END")) {
      tokens.add(current(lexer));
    }
    return String.join(" ", tokens);
  }

  private static String current(Lexer<?> lexer) {
    StringBuilder text = new StringBuilder(lexer.kind().name());
    for (String name : List.of("a", "b", "c")) {
      text.append(lexer.group(name) == null ? "" : "/" + name + ":" + lexer.group(name));
    }
    return text.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x=1é yz=           | PAIR/a:x/b:1é PAIR/a:yz
          '#2 #12 #10'       | NARROWER/a:2 NARROWER/b:12 NARROWER
          %ab %yz %k %hii %- | RANKED/a:ab RANKED/b:yz RANKED/a:k RANKED/c:hii RANKED
          <<END x=1 END x=2  | HEREDOC/a:END PAIR/a:x/b:2
          @it @              | PAIR/a:it PAIR
          !a... !b..         | BANG/a:a/b: ERROR
          (😀(y              | OPEN/a:😀 OPEN/b:y
          ?xxy= ?xx=         | FAR/a:? PAIR/a:xxy FAR/b:? PAIR/a:xx
          *p*qx=1 *p#12      | PAIR/a:x/b:1 NARROWER/b:12
          +x=1               | SIGN/a:x/b:=1 PAIR/a:x/b:1
          [][x=              | LIST CLOSE/a:] LIST CLOSE/a: PAIR/a:x
          $ ^                | ERROR/a:$ ERROR
          """)
  void groupsAreThoseOfTheWinningPatternsMatch(String text, String expected) {
    for (Input input : Input.values()) {
      assertWithMessage("%s", input).that(groups(input.open(LEXER, text))).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @EnumSource(Input.class)
  void offsetsCountTheInputsUnits(Input input) {
    Lexer<?> lexer = input.open(LEXER, "a=é bc=éé d=");
    lexer.next();
    lexer.next();
    assertThat(lexer.groupStart("b")).isEqualTo(input.units("a=é bc="));
    assertThat(lexer.groupEnd("b")).isEqualTo(input.units("a=é bc=éé"));
    lexer.next();
    assertThat(lexer.groupStart("b")).isEqualTo(-1);
    assertThat(lexer.groupEnd("b")).isEqualTo(-1);
  }

  @ParameterizedTest
  @EnumSource(Input.class)
  void groupsOutlastPeeksAndRestores(Input input) {
    String gap = " ".repeat(40_000);
    Lexer<?> lexer = input.open(LEXER, "#12" + gap + "x=1" + gap + "<<A..A" + gap + "y=2");
    lexer.next();
    try (Checkpoint checkpoint = lexer.checkpoint()) {
      lexer.peek(3);
      assertThat(current(lexer)).isEqualTo("NARROWER/b:12");
      assertThat(groups(lexer)).isEqualTo("PAIR/a:x/b:1 HEREDOC/a:A PAIR/a:y/b:2");
      lexer.restore(checkpoint);
    }
    assertThat(current(lexer)).isEqualTo("NARROWER/b:12");
    lexer.next();
    lexer.peek();
    assertThat(current(lexer)).isEqualTo("PAIR/a:x/b:1");
  }

  @Test
  void aResetForgetsTheGroupsOfTheSamePlace() {
    Lexer<?> lexer = LEXER.of("ab=1");
    assertThat(lexer.next()).isNotNull();
    assertThat(lexer.group("a")).isEqualTo("ab");
    lexer.resetUtf8(new byte[] {'a', '=', '1', '2'}, 0, 4);
    assertThat(lexer.group("a")).isNull();
    assertThat(groups(lexer)).isEqualTo("PAIR/a:a/b:12");
    assertThat(lexer.group("a")).isNull();
  }

  @Test
  void pushedInputMustDecideTheGroupsToo() {
    Lexer<?> lexer = LEXER.pushedUtf8();
    lexer.feed(UTF_8.encode("x=1 !a."));
    assertThat(lexer.next()).isNotNull();
    assertThat(lexer.ready()).isFalse(); // The callback asks for a group that needs three dots.
    assertThat(current(lexer)).isEqualTo("PAIR/a:x/b:1");
    lexer.feed(UTF_8.encode("..?x"));
    assertThat(lexer.next().name()).isEqualTo("BANG");
    assertThat(lexer.next().name()).isEqualTo("FAR");
    assertThrows(IllegalStateException.class, () -> lexer.group("a"));
    lexer.feed(UTF_8.encode("y"));
    assertThat(current(lexer)).isEqualTo("FAR/a:?");
  }

  @Test
  void skippedTokensHaveGroups() {
    assertThat(groups(LEXER.of("/ab/ ").includeSkipped(true))).isEqualTo("COMMENT/a:ab BLANK");
  }

  @Test
  void anUnknownNameIsRefused() {
    Lexer<?> lexer = LEXER.of("x=1");
    lexer.next();
    assertThat(assertThrows(IllegalArgumentException.class, () -> lexer.groupEnd("d")))
        .hasMessageThat()
        .isEqualTo("No pattern of this lexer has a group named \"d\". The names are [a, b, c]");
  }

  @Test
  void aTokenSetWithoutGroupsHasNoTraceOfThem() {
    Compilation compilation =
        Javac.compile(Javac.source("Kind", "enum Kind { @Token(\"(a)(?<!b)\\\\(?<a>\") A }"));
    assertThat(Javac.generatedSource(compilation, "test.KindLexer")).doesNotContain("group");
    Lexer<?> lexer = new Generated(Javac.load(compilation), "test.KindLexer").of("a<a>");
    assertThat(lexer.next()).isNotNull();
    assertThrows(IllegalArgumentException.class, () -> lexer.group("a"));
  }

  @Test
  void aLookaheadThatDecidesAGroupObeysTheLimitOnLength() {
    Lexer<?> lexer = LEXER.of(new StringReader("?" + "x".repeat(50_000))).maxTokenLength(100);
    assertThat(lexer.next().name()).isEqualTo("FAR");
    assertThrows(LexException.class, () -> lexer.group("a"));
  }

  /** Plain backtracking would take hours on the first three, and a very deep stack on the last. */
  @ParameterizedTest
  @CsvSource({"~, ab, d, b, 1", "&, ab, ;, a, 1", ":, aa, y, b, 200000", "=, aa, -, a, 1"})
  void longMatchesAreTakenApart(String open, String round, String close, String name, int length) {
    Lexer<?> lexer = LEXER.of(new StringReader(open + round.repeat(100_000) + close));
    lexer.next();
    assertThat(lexer.groupEnd(name)).isEqualTo(200_001);
    assertThat(lexer.group(name)).hasLength(length);
  }

  /** As the docs say, where Java would keep a value from an earlier round or attempt. */
  @ParameterizedTest
  @CsvSource({
    "0, xyy, 0, 2",
    "1, xxy, 2, 2",
    "2, xyxy, 2, 3",
    "3, xy, -1, 1",
    "4, xyzz, 0, 2",
    "5, xz, -1, 1",
    "6, xz, -1, -1",
    "7, \\n\\r\\nx, 1, 3"
  })
  void groupsInLoopsAndLookaround(int pattern, String text, int startOfA, int startOfB) {
    Generated generated = new Generated(SINGLE_PATTERNS, "test.OneOf" + pattern + "Lexer");
    for (Input input : Input.values()) {
      Lexer<?> lexer = input.open(generated, text.translateEscapes());
      lexer.next();
      assertThat(lexer.groupStart("a")).isEqualTo(startOfA);
      assertThat(lexer.groupStart("b")).isEqualTo(startOfB);
    }
  }
}
