package io.lexenum.it.released;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import io.lexenum.it.models.FrozenModel;
import io.lexenum.it.support.Generated;
import io.lexenum.it.support.Input;
import io.lexenum.it.support.Javac;
import io.lexenum.it.support.Loops;
import io.lexenum.it.support.Tokens;
import io.lexenum.runtime.Checkpoint;
import io.lexenum.runtime.LexException;
import io.lexenum.runtime.Lexer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Lexers as each release generated them, on today's runtime. Their files must never change. */
class FrozenLexersTest {
  private static final Path FOLDER = Path.of("src/test/resources/frozen");
  private static final List<Frozen> LEXERS = new ArrayList<>();

  /** The tokens are {@code KIND:text}, with a bar between them. */
  record Sample(String enumName, String text, String tokens) {}

  /** A release's lexer, and today's for the same enum. */
  record Frozen(
      String release, Sample sample, Generated lexer, Generated regenerated, FrozenModel model) {
    @Override
    public String toString() {
      return release + " " + sample.enumName();
    }
  }

  /** A lexer on some input. If that is pushed, {@code feed} makes the next token ready. */
  private record Opened(Lexer<?> lexer, Runnable feed) {
    Enum<?> next() {
      feed.run();
      return lexer.next();
    }

    boolean isAtEnd() {
      return lexer.kind() == null || (lexer.kind().name().equals("END") && lexer.length() == 0);
    }
  }

  private static List<Sample> samples() {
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
                + "LETTER:b"),
        new Sample(
            "Grouped",
            "12 3.50 0xffL 0x1 é.b.cd @abbc <p> <br/> $ab1= $c=$d 7.",
            "NUMBER:12[12, null]|NUMBER:3.50[3, 50]|NUMBER:0xffL[ff, L]|NUMBER:0x1[1, null]|"
                + "PATH:é.b.cd[é, cd]|AMBIGUOUS:@abbc[a, bbc]|TAG:<p>[p, null]|TAG:<br/>[br, /]|"
                + "ASSIGNED:$ab1[ab, 1]|SIGN:=|ASSIGNED:$c[c, null]|SIGN:=|SIGN:$|PATH:d[d, null]|"
                + "NUMBER:7[7, null]|SIGN:."),
        new Sample(
            "Nested",
            "it \"é\\\"😀\" (* a (* * *) *){it its {#12x}}}?! ?!go \"\" #\"open",
            "NAME:it|STRING:\"é\\\"😀\"|OPEN:{|IT:it|NAME:its|OPEN:{|HASH:#|DIGIT:1|DIGIT:2|"
                + "NO_DIGIT:|NAME:x|CLOSE:}|CLOSE:}|ERROR:}?|BANG:!|ERROR: ?!|SHOUT:go|STRING:\"\"|"
                + "HASH:#|NO_DIGIT:|ERROR:\"open"),
        new Sample(
            "Guarded",
            "a-b@c a-b-c@ /* é * */ [x] 'it\\'s' 1.5e+3 2.e 3e+ GO  : TO a%b %c <<<= <<< /* [ '",
            "ADDRESS:a-b@c|NAME:a|SIGN:-|NAME:b|SIGN:-|NAME:c|SIGN:@|COMMENT:/* é * */|"
                + "BRACKETED:[x]|STRING:'it\\'s'|NUMBER:1.5e+3|NUMBER:2|SIGN:.|NAME:e|NUMBER:3|"
                + "NAME:e|ERROR:+|LABEL:GO|SIGN::|CAPITALS:TO|NAME:a|SIGN:%|NAME:b|OPTION:%c|"
                + "SHIFT_ASSIGN:<<<=|SIGN:<|SIGN:<|SIGN:<|SIGN:/|SIGN:*|SIGN:[|ERROR:'"),
        new Sample(
            "Prose",
            "если еслиб достопримечательность ΚΑΙ καιρός\u00a0𠮷野家でコピ e\u0301té٣4\u3000"
                + "「雨 and 😀」`é c` ~not this, нет~ `\t",
            "IF:если|CYRILLIC:еслиб|CYRILLIC:достопримечательность|AND:ΚΑΙ|GREEK:καιρός|"
                + "JAPANESE:𠮷野家でコピ|LATIN:e\u0301té|DIGITS:٣4|QUOTED:「雨 and 😀」|CODE:`é c`|"
                + "HIDE:~|SHOW:~|ERROR:`"),
        new Sample(
            "Reserved",
            "Select selects LOG10 timezone_HOUR timezone_houx CURRENT_transform_group_for_type "
                + "current_transform_group_for_typo NaN nan NegativeInfinity N'é' no' "
                + "{ KiloMeter gramsohm lux q } as$",
            "SELECT:Select|NAME:selects|LOG10:LOG10|TIMEZONE_HOUR:timezone_HOUR|"
                + "NAME:timezone_houx|"
                + "CURRENT_TRANSFORM_GROUP_FOR_TYPE:CURRENT_transform_group_for_type|"
                + "NAME:current_transform_group_for_typo|NAN:NaN|NAME:nan|"
                + "NEGATIVE_INFINITY:NegativeInfinity|STRING:N'é'|NO:no|ERROR:'|BRACE:{|"
                + "UNIT:KiloMeter|UNIT:grams|UNIT:ohm|UNIT:lux|ERROR:q|END_BRACE:}|NAME:as$"),
        new Sample(
            "Worded",
            "end end-exec end-exe begin begins n'é' nä_1 名前 {yes maybe: noyes oftenoften q} n'",
            "END_OF_BLOCK:end|END_EXEC:end-exec|END_OF_BLOCK:end|ERROR:-|NAME:exe|BEGIN:begin|"
                + "NAME:begins|STRING:n'é'|NAME:nä_1|NAME:名前|OPEN:{|ANSWER:yes|TAG:maybe:|"
                + "ANSWER:no|ANSWER:yes|ANSWER:often|ANSWER:often|ERROR:q|CLOSE:}|NAME:n|ERROR:'"));
  }

  static List<String> releases() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files.filter(Files::isDirectory).map(it -> "" + it.getFileName()).sorted().toList();
    }
  }

  static List<Frozen> lexers() {
    return LEXERS;
  }

  static List<Frozen> lexersWithoutCallbacks() {
    return LEXERS.stream().filter(it -> !it.model().hasCallbacks()).toList();
  }

  private static Map<String, String> sources(String release) throws IOException {
    Map<String, String> sources = new TreeMap<>();
    try (Stream<Path> files = Files.list(FOLDER.resolve(release))) {
      for (Path file : files.toList()) {
        sources.put(file.getFileName().toString().replace(".java", ""), Files.readString(file));
      }
    }
    return sources;
  }

  @BeforeAll
  static void compile() throws IOException {
    Map<String, JavaFileObject> enums = new TreeMap<>();
    Map<String, Compilation> compiled = new TreeMap<>();
    for (String release : releases()) {
      List<JavaFileObject> files = new ArrayList<>();
      sources(release)
          .forEach(
              (name, text) -> {
                files.add(JavaFileObjects.forSourceString("frozen." + name, pushable(name, text)));
                if (!name.endsWith("Lexer")) {
                  enums.put(name, files.get(files.size() - 1));
                }
              });
      compiled.put(release, Compiler.javac().withOptions("-proc:none").compile(files));
    }
    assertThat(samples().stream().map(Sample::enumName).toList())
        .containsExactlyElementsIn(enums.keySet());
    ClassLoader today = Javac.load(Javac.compile(List.copyOf(enums.values())));
    compiled.forEach(
        (release, compilation) -> {
          ClassLoader loader = Javac.load(compilation);
          Map<String, byte[]> classes = Javac.classFiles(compilation);
          for (Sample sample : samples()) {
            String name = "frozen." + sample.enumName();
            if (classes.containsKey(name)) {
              Generated lexer = new Generated(loader, name + "Lexer");
              Generated regenerated = new Generated(today, name + "Lexer");
              FrozenModel model = new FrozenModel(classes.get(name));
              LEXERS.add(new Frozen(release, sample, lexer, regenerated, model));
            }
          }
        });
  }

  /** The first release wrote no factory for pushed input, so its lexers get one in memory. */
  private static String pushable(String name, String source) {
    if (!name.endsWith("Lexer") || source.contains("pushedUtf8")) {
      return source;
    }
    return source.substring(0, source.lastIndexOf('}'))
        + "NAME() { super(AUTOMATON); } static NAME pushedUtf8() { return new NAME(); } }"
            .replace("NAME", name);
  }

  @ParameterizedTest
  @MethodSource("releases")
  void theFilesAreAsTheReleaseWroteThem(String release) throws IOException {
    String all = String.join("", sources(release).values());
    assertThat(Hashing.sha256().hashString(all, UTF_8).toString())
        .isEqualTo(Files.readString(FOLDER.resolve(release + ".sha256")).strip());
  }

  @ParameterizedTest
  @MethodSource("lexers")
  void givesTheRightTokensFromEveryKindOfInput(Frozen frozen) {
    List<String> expected = List.of(frozen.sample().tokens().split("\\|", -1));
    Loops.runWithEach(
        () -> {
          check(frozen, frozen.lexer(), frozen.sample().text(), expected);
          check(frozen, frozen.regenerated(), frozen.sample().text(), expected);
        });
  }

  @ParameterizedTest
  @MethodSource("lexersWithoutCallbacks")
  void agreesWithJavasRegexesOnShuffledInput(Frozen frozen) {
    Random random = new Random(Long.getLong("lexenum.seed", 1));
    for (int round = 0; round < 6; round++) {
      String text = shuffle(frozen.sample(), random, 200, 20);
      check(frozen, frozen.lexer(), text, frozen.model().lex(text));
    }
  }

  /** A short piece, often repeated, makes long tokens and long failures. */
  @ParameterizedTest
  @MethodSource("lexers")
  void agreesWithANewLexerOnLongShuffledInput(Frozen frozen) {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder(shuffle(frozen.sample(), random, 10_000, 100));
    while (text.length() < 20_000) {
      text.append(shuffle(frozen.sample(), random, 1, 4).repeat(random.nextInt(150)));
    }
    Map<String, Supplier<Opened>> today = inputs(frozen.regenerated(), text.toString());
    List<String> inChars = transcript(today.get("STRING").get());
    List<String> inBytes = transcript(today.get("BYTES").get());
    inputs(frozen.lexer(), text.toString())
        .forEach(
            (input, opener) -> {
              List<String> expected = input.matches("BYTES|STREAM.*|pushed.*") ? inBytes : inChars;
              List<String> actual = transcript(opener.get());
              int at = Math.max(0, Arrays.mismatch(actual.toArray(), expected.toArray()));
              assertWithMessage("%s", input).that(actual.get(at)).isEqualTo(expected.get(at));
              assertThat(actual.size()).isEqualTo(expected.size());
            });
  }

  private static String shuffle(Sample sample, Random random, int length, int longestPiece) {
    int[] codePoints = sample.text().codePoints().toArray();
    StringBuilder text = new StringBuilder();
    while (text.length() < length) {
      int from = random.nextInt(codePoints.length);
      int count = random.nextInt(Math.min(longestPiece, codePoints.length - from) + 1);
      text.append(new String(codePoints, from, count));
    }
    return text.toString();
  }

  private static Map<String, Supplier<Opened>> inputs(Generated type, String text) {
    Map<String, Supplier<Opened>> inputs = new LinkedHashMap<>();
    for (Input input : Input.values()) {
      inputs.put(input.name(), () -> new Opened(input.open(type, text), () -> {}));
    }
    for (int piece : List.of(1, 13, 4096)) {
      inputs.put("pushed by " + piece, () -> pushed(type.pushedUtf8(), text, piece));
    }
    return inputs;
  }

  private static Opened pushed(Lexer<?> lexer, String text, int piece) {
    ByteBuffer rest = ByteBuffer.wrap(text.getBytes(UTF_8));
    return new Opened(
        lexer,
        () -> {
          while (!lexer.ready()) {
            int count = Math.min(piece, rest.remaining());
            if (count == 0) {
              lexer.endInput();
            } else {
              lexer.feed(rest.slice(rest.position(), count));
              rest.position(rest.position() + count);
            }
          }
        });
  }

  private static void check(Frozen frozen, Generated type, String text, List<String> expected) {
    inputs(type, text)
        .forEach(
            (input, opener) -> {
              Opened opened = opener.get();
              List<String> tokens = new ArrayList<>();
              for (opened.next(); !opened.isAtEnd(); opened.next()) {
                Lexer<?> lexer = opened.lexer();
                boolean grouped = frozen.model().hasGroups() && lexer.group("g0") != null;
                Object groups = grouped ? Arrays.asList(lexer.group("g0"), lexer.group("g1")) : "";
                tokens.add(lexer.kind() + ":" + lexer.text() + groups);
              }
              assertWithMessage("%s: %s", input, Tokens.quote(text))
                  .that(tokens)
                  .isEqualTo(expected);
            });
  }

  /** All that can be seen of each token, with peeks and excursions in between. */
  private static List<String> transcript(Opened opened) {
    Lexer<?> lexer = opened.lexer();
    Random random = new Random(2);
    List<String> seen = new ArrayList<>();
    do {
      if (random.nextInt(50) == 0) {
        lexer.includeSkipped(random.nextBoolean());
        try (Checkpoint checkpoint = lexer.checkpoint()) {
          Enum<?> kind = opened.next();
          opened.feed().run();
          seen.add(kind + " " + lexer.peek());
          lexer.restore(checkpoint);
        }
      }
      Enum<?> kind = opened.next();
      // An exception is dear to make, and some of these texts are mostly errors.
      LexException error = random.nextInt(100) == 0 ? lexer.error() : null;
      seen.add(kind == null ? "end" : lexer.lexeme() + (error == null ? "" : error.reason()));
    } while (!opened.isAtEnd());
    return seen;
  }
}
