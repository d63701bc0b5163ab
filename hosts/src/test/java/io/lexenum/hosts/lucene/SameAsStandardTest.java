package io.lexenum.hosts.lucene;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.junit.jupiter.api.Test;

/** Compares the tokens with those of Lucene's own tokenizer. */
class SameAsStandardTest {
  /**
   * One of each sort, without the rare neighbours on which docs/integrate/hosts.md says the two
   * differ.
   */
  private static final List<String> PARTS =
      List.of(
          "a",
          "я",
          "e\u0301",
          "a\u00ad",
          "1",
          "٣",
          "_",
          ".",
          ":",
          ",",
          "'",
          "\"",
          "-",
          "#",
          " ",
          "\r\n",
          " צה\"ל ",
          "ア",
          "ー",
          "あ",
          "漢",
          "한",
          "กั",
          "©",
          "👍🏽",
          "👩\u200d💻",
          "🇺🇦",
          " 1\ufe0f\u20e3 ");

  private final StandardTokenizer standard = new StandardTokenizer();

  @Test
  void randomTexts() throws IOException {
    WordTokenizer ours = new WordTokenizer();
    Random random = new Random(1);
    for (int round = 0; round < 5000; round++) {
      StringBuilder text = new StringBuilder();
      random.ints(10, 0, PARTS.size()).forEach(i -> text.append(PARTS.get(i)));
      assertSameTerms(ours, text.toString());
    }
  }

  @Test
  void longWords() throws IOException {
    WordTokenizer ours = new WordTokenizer();
    for (String part : List.of("a", "я", "ab.", "1,", "a1", "กั")) {
      assertSameTerms(ours, "before " + part.repeat(10_000) + " after");
    }
  }

  @Test
  void textsThatEndNearTheEndOfTheFirstRead() throws IOException {
    WordTokenizer ours = new WordTokenizer();
    for (int padding = 4085; padding < 4100; padding++) {
      assertSameTerms(ours, " ".repeat(padding) + "a.b😀");
    }
  }

  private void assertSameTerms(WordTokenizer ours, String text) throws IOException {
    assertWithMessage(text).that(Term.allOf(ours, text)).isEqualTo(Term.allOf(standard, text));
  }
}
