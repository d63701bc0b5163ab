package io.lexenum.it.input;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.lexenum.annotation.Token;
import io.lexenum.annotation.Unmatched;
import io.lexenum.it.support.Input;
import io.lexenum.it.support.Loops;
import io.lexenum.runtime.Lexeme;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Random bytes, with the JDK's decoder as the judge of what is well formed. */
class MalformedUtf8Test {
  enum Kind {
    @Token("<[^>]*>")
    TAG,
    @Token("[\\p{L}\\p{So}]+")
    WORD,
    @Token(value = "(?s).", priority = -1)
    OTHER,
    @Unmatched
    BAD
  }

  /** All that is not ASCII is one class, so its UTF-8 is only checked. */
  enum Plain {
    @Token("[^a ]+")
    TEXT,
    @Token("[a ]")
    ASCII,
    @Unmatched
    BAD
  }

  private static final int[] BYTES = {
    '<', '>', 'a', 'a', ' ', 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0, 0xc1, 0xc2, 0xdf, 0xe0, 0xe4,
    0xed, 0xef, 0xf0, 0xf4, 0xf5, 0xff
  };

  @Property(seed = "1", tries = 3000)
  void malformedInputIsUnmatchedAndNeverPartOfAToken(@ForAll long seed) {
    Random random = new Random(seed);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (int i = random.nextInt(30); i > 0; i--) {
      if (random.nextInt(3) == 0) {
        out.writeBytes(
            List.of("é", "名", "😀", "<long enough", "\udbff\udfff", "да и".repeat(9), "名前")
                .get(random.nextInt(7))
                .getBytes(UTF_8));
      } else {
        out.write(BYTES[random.nextInt(BYTES.length)]);
      }
    }
    byte[] bytes = out.toByteArray();
    List<Lexeme<Kind>> tokens = MalformedUtf8TestKindLexer.ofUtf8(bytes).stream().toList();
    assertThat(MalformedUtf8TestKindLexer.ofUtf8(Input.trickle(bytes)).stream().toList())
        .isEqualTo(tokens);

    long covered = 0;
    for (Lexeme<Kind> token : tokens) {
      int start = (int) token.start();
      assertThat(token.start()).isEqualTo(covered);
      covered = token.end();
      if (token.kind() == Kind.BAD) {
        for (int at = start; at < token.end(); at++) {
          for (int end = at + 1; end <= Math.min(at + 4, bytes.length); end++) {
            assertThat(isWellFormed(bytes, at, end)).isFalse();
          }
        }
      } else {
        assertThat(isWellFormed(bytes, start, (int) token.end())).isTrue();
      }
    }
    assertThat(covered).isEqualTo(bytes.length);
  }

  /** Long stretches of one script are translated by loops of their own. */
  @Property(seed = "1", tries = 100)
  void longTextGivesTheTokensOfItsString(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder();
    while (text.length() < 10_000) {
      String script = List.of("да ×a", "名前€", "ab é", "ab ", "я😀").get(random.nextInt(5));
      int[] codePoints = script.codePoints().toArray();
      random
          .ints(random.nextInt(700), 0, codePoints.length)
          .forEach(i -> text.appendCodePoint(codePoints[i]));
    }
    byte[] bytes = text.toString().getBytes(UTF_8);
    assertThat(
            MalformedUtf8TestKindLexer.ofUtf8(bytes).stream()
                .map(it -> it.kind() + it.text())
                .toList())
        .isEqualTo(
            MalformedUtf8TestKindLexer.tokenize(text).stream()
                .map(it -> it.kind() + it.text())
                .toList());
  }

  /** A stream of single bytes never has a whole word to check, so it is decoded. */
  @ParameterizedTest
  @EnumSource(Loops.class)
  void checkingAgreesWithDecoding(Loops loops) {
    loops.run(MalformedUtf8Test::checkDamagedTexts);
  }

  private static void checkDamagedTexts() {
    Random random = new Random(1);
    List<String> pieces = List.of("a", " ", "é", "я", "名", "，", "한", "힣", "ệ", "ก", "😀");
    for (int round = 0; round < 2_000; round++) {
      StringBuilder text = new StringBuilder();
      int kinds = 3 + random.nextInt(pieces.size() - 2);
      random.ints(random.nextInt(120), 0, kinds).forEach(i -> text.append(pieces.get(i)));
      byte[] bytes = text.toString().getBytes(UTF_8);
      for (int damage = random.nextInt(3); damage > 0 && bytes.length > 0; damage--) {
        bytes[random.nextInt(bytes.length)] = (byte) BYTES[random.nextInt(BYTES.length)];
      }
      var decoded = MalformedUtf8TestPlainLexer.ofUtf8(Input.trickle(bytes)).stream().toList();
      assertThat(decoded.stream().noneMatch(token -> token.kind() == Plain.BAD))
          .isEqualTo(bytes.length == 0 || isWellFormed(bytes, 0, bytes.length));
      assertThat(MalformedUtf8TestPlainLexer.ofUtf8(bytes).stream().toList()).isEqualTo(decoded);
    }
  }

  private static boolean isWellFormed(byte[] bytes, int from, int to) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, from, to - from)).hasRemaining();
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  @ParameterizedTest
  @CsvSource({
    "c0af, 1 1",
    "e08080, 1 1 1",
    "eda080, 1 1 1",
    "f4908080, 1 1 1 1",
    "e4b8, 2",
    "f09f98, 3",
    "f09fe4b8, 2 2"
  })
  void piecesAreMaximalSubparts(String hex, String lengths) {
    List<Lexeme<Kind>> tokens =
        MalformedUtf8TestKindLexer.ofUtf8(java.util.HexFormat.of().parseHex(hex)).stream().toList();
    assertThat(
            tokens.stream()
                .map(token -> String.valueOf(token.end() - token.start()))
                .collect(Collectors.joining(" ")))
        .isEqualTo(lengths);
    assertThat(tokens.stream().map(Lexeme::kind).distinct().toList()).containsExactly(Kind.BAD);
  }
}
