package io.lexenum.it;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import io.lexenum.runtime.Checkpoint;
import io.lexenum.runtime.LexException;
import io.lexenum.runtime.Lexer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Lexers as a release generated them, on today's runtime. Their files must never change. */
class FrozenLexersTest {
  private static final Path FOLDER = Path.of("src/test/resources/frozen/dd5135b");
  private static final Map<String, String> SOURCES = new TreeMap<>();

  private static ClassLoader frozen;
  private static ClassLoader regenerated;

  /** The tokens are {@code KIND:text}, with a bar between them. */
  record Sample(String enumName, String text, String tokens) {
    Generated in(ClassLoader loader) {
      return new Generated(loader, "frozen." + enumName + "Lexer");
    }
  }

  static List<Sample> samples() {
    return List.of(
        new Sample(
            "Keyworded",
            "if in int into interface interfere interfacf internationalization Select sELECT\r\n"
                + "Current_Timestamp 1.5e+3 2.e 3..4... \"é\\\"\" /* * / */ // c\n/* \"",
            "IF:if|IN:in|INT:int|NAME:into|INTERFACE:interface|INTERFERE:interfere|NAME:interfacf|"
                + "I18N:internationalization|EXACT_SELECT:Select|SELECT:sELECT|"
                + "NOW:Current_Timestamp|NUMBER:1.5e+3|NUMBER:2|DOT:.|NAME:e|NUMBER:3|DOT:.|DOT:.|"
                + "NUMBER:4|ELLIPSIS:...|STRING:\"é\\\"\"|SLASH:/|STAR:*|ERROR:\""),
        new Sample(
            "Registers",
            "xmm10 ymm11 xmm11 ymm10 a00 a39 a40 b17 b1 b177",
            "XMM10:xmm10|YMM11:ymm11|NAME:xmm11|NAME:ymm10|A:a00|A:a39|NAME:a40|B:b17|NAME:b1|"
                + "NAME:b177"),
        new Sample(
            "Modal",
            "a 'é {b '😀'}' <c d> e }",
            "NAME:a|OPEN_QUOTE:'|TEXT:é |OPEN_BRACE:{|NAME:b|OPEN_QUOTE:'|TEXT:😀|CLOSE_QUOTE:'|"
                + "CLOSE_BRACE:}|CLOSE_QUOTE:'|OPEN_TAG:<|ATTRIBUTE:c|ATTRIBUTE:d|NAME:e|ERROR:}"),
        new Sample(
            "Calling",
            "cat (* é (* *) *) <<END\nhi\nEND\nls (* x",
            "WORD:cat|HEREDOC:<<END|NEWLINE:\n|TEXT:hi|TEXT:\n|HEREDOC_END:END|NEWLINE:\n|WORD:ls|"
                + "ERROR:(* x"),
        new Sample(
            "Looking",
            "\ufeff\n#if\n#no f  (1..2. 3! ! );;",
            "MARK:\ufeff|DIRECTIVE:#if|SIGN:#|NAME:no|CALL:f|SIGN:(|INTEGER:1|SIGN:.|SIGN:.|"
                + "DECIMAL:2.|INTEGER:3|FACTORIAL:!|SIGN:!|SIGN:)|SIGN:;|LAST:;"),
        new Sample(
            "Scripts",
            "déjà ДА дам 名前𐐨\u3000Αλφα😀☀→«a € b» €# 😀 x\ny",
            "WORD:déjà|YES:ДА|WORD:дам|WORD:名前𐐨|GREEK:Αλφα|FACE:😀|FACE:☀|ARROW:→|QUOTED:«a € b»|"
                + "ERROR:€|NOTE:# 😀 x|WORD:y"),
        new Sample(
            "Cold",
            "xacbdday zbabbbb bbabbbbbbbb xab",
            "NESTED:xacbdday|SWITCHED:zbabbb|LETTER:b|TABLED:bbabbbbbbb|LETTER:b|LETTER:x|LETTER:a|"
                + "LETTER:b"));
  }

  @BeforeAll
  static void compile() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      for (Path file : files.toList()) {
        SOURCES.put(file.getFileName().toString().replace(".java", ""), Files.readString(file));
      }
    }
    List<JavaFileObject> all = new ArrayList<>();
    List<JavaFileObject> enums = new ArrayList<>();
    SOURCES.forEach(
        (name, text) -> {
          all.add(JavaFileObjects.forSourceString("frozen." + name, text));
          if (!name.endsWith("Lexer")) {
            enums.add(all.get(all.size() - 1));
          }
        });
    frozen = Javac.load(Compiler.javac().withOptions("-proc:none").compile(all));
    regenerated = Javac.load(Javac.compile(enums));
  }

  @Test
  void theFilesAreAsTheReleaseWroteThem() {
    assertThat(Hashing.sha256().hashString(String.join("", SOURCES.values()), UTF_8).toString())
        .isEqualTo("6e7c3d4a7c8bdb80a82bb83e5ea0bf119eb08f354b380734f1eae97453165cd1");
  }

  @ParameterizedTest
  @MethodSource("samples")
  void givesTheRightTokensFromEveryKindOfInput(Sample sample) {
    Tokens.check(sample.in(frozen), sample.text(), sample.tokens().split("\\|", -1));
    Tokens.check(sample.in(regenerated), sample.text(), sample.tokens().split("\\|", -1));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void agreesWithANewLexerOnLongShuffledInput(Sample sample) {
    Random random = new Random(1);
    int[] codePoints = sample.text().codePoints().toArray();
    StringBuilder text = new StringBuilder();
    while (text.length() < 20_000) {
      int from = random.nextInt(codePoints.length);
      text.append(new String(codePoints, from, random.nextInt(codePoints.length - from + 1)));
    }
    for (Input input : Input.values()) {
      List<String> expected = transcript(input.open(sample.in(regenerated), text.toString()));
      List<String> actual = transcript(input.open(sample.in(frozen), text.toString()));
      int at = Math.max(0, Arrays.mismatch(actual.toArray(), expected.toArray()));
      assertWithMessage("%s", input).that(actual.get(at)).isEqualTo(expected.get(at));
      assertThat(actual.size()).isEqualTo(expected.size());
    }
  }

  /** All that can be seen of each token, with peeks and excursions in between. */
  private static List<String> transcript(Lexer<?> lexer) {
    Random random = new Random(2);
    List<String> seen = new ArrayList<>();
    do {
      if (random.nextInt(50) == 0) {
        lexer.includeSkipped(random.nextBoolean());
        try (Checkpoint checkpoint = lexer.checkpoint()) {
          seen.add(lexer.next() + " " + lexer.peek());
          lexer.restore(checkpoint);
        }
      }
      Enum<?> kind = lexer.next();
      LexException error = lexer.error();
      seen.add(kind == null ? "end" : lexer.lexeme() + (error == null ? "" : error.reason()));
    } while (lexer.length() > 0);
    return seen;
  }
}
