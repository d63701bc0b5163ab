package io.lexenum.hosts.lucene;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;
import org.apache.lucene.tests.analysis.MockCharFilter;

/** Lucene's own checks of a token stream. Its runner finds the methods that start with "test". */
public class WordTokenizerTest extends BaseTokenStreamTestCase {
  public void testAttributes() throws IOException {
    try (Analyzer analyzer = analyzer(255)) {
      assertAnalyzesTo(
          analyzer,
          "Don't pay 1,000.50 за 👍🏽!",
          new String[] {"Don't", "pay", "1,000.50", "за", "👍🏽"},
          new int[] {0, 6, 10, 19, 22},
          new int[] {5, 9, 18, 21, 26},
          new String[] {"<ALPHANUM>", "<ALPHANUM>", "<NUM>", "<ALPHANUM>", "<EMOJI>"},
          new int[] {1, 1, 1, 1, 1});
    }
  }

  public void testTextWithoutWords() throws IOException {
    try (Analyzer analyzer = analyzer(255)) {
      assertAnalyzesTo(analyzer, "", new String[0]);
      assertAnalyzesTo(analyzer, "\ufeff__ ... #\r\n\ud800", new String[0]);
    }
  }

  public void testLongWordIsCutIntoPieces() throws IOException {
    try (Analyzer analyzer = analyzer(5)) {
      assertAnalyzesTo(
          analyzer,
          "x abcd.efg1234567 abcd𝐀 y",
          new String[] {"x", "abcd", "efg12", "34567", "abcd", "𝐀", "y"},
          new int[] {0, 2, 7, 12, 18, 22, 25},
          new int[] {1, 6, 12, 17, 22, 24, 26});
    }
  }

  public void testLimitMustFitAnyCharacter() {
    expectThrows(IllegalArgumentException.class, () -> new WordTokenizer(1));
  }

  public void testOffsetsAreThoseBeforeCharFilter() throws IOException {
    Tokenizer tokenizer = new WordTokenizer();
    // This filter doubles each char whose code ends in the digit 7, such as 'a'.
    tokenizer.setReader(new MockCharFilter(new StringReader("cat dog "), 7));
    assertTokenStreamContents(
        tokenizer, new String[] {"caat", "dog"}, new int[] {0, 4}, new int[] {3, 7}, 8);
  }

  public void testFailureOfReaderIsNotWrapped() throws IOException {
    Reader reader = new StringReader("word ".repeat(10_000));
    try (Tokenizer tokenizer = new WordTokenizer()) {
      tokenizer.setReader(reader);
      tokenizer.reset();
      reader.close();
      expectThrows(
          IOException.class,
          () -> {
            while (tokenizer.incrementToken()) {}
          });
    }
  }

  public void testCloseLetsGoOfTheReaderAndOfWhatGrew() throws IOException {
    // A long word, a long gap, and a long way past a word that turns out to have ended.
    for (String text : List.of("a", "\u3000", "\u0301")) {
      for (int tokens : List.of(2, Integer.MAX_VALUE)) {
        Tokenizer tokenizer = new WordTokenizer();
        long before = heapInUse();
        WeakReference<Reader> reader = read(tokenizer, "a b." + text.repeat(2_000_000), tokens);
        tokenizer.close();
        long kept = heapInUse() - before;
        assertTrue(kept + " bytes stay after " + text, kept < 1_500_000);
        assertNull(reader.get());
        tokenizer.setReader(new StringReader("next text"));
        assertTokenStreamContents(tokenizer, new String[] {"next", "text"});
      }
    }
  }

  private static long heapInUse() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  private static WeakReference<Reader> read(Tokenizer tokenizer, String text, int tokens)
      throws IOException {
    Reader reader = new StringReader(text);
    tokenizer.setReader(reader);
    tokenizer.reset();
    for (int i = 0; i < tokens && tokenizer.incrementToken(); i++) {}
    return new WeakReference<>(reader);
  }

  public void testRandomTexts() throws IOException {
    try (Analyzer analyzer = analyzer(255)) {
      checkRandomData(random(), analyzer, 300 * RANDOM_MULTIPLIER);
      checkRandomData(random(), analyzer, 3 * RANDOM_MULTIPLIER, 20_000);
    }
  }

  public void testRandomTextsWithLowLimit() throws IOException {
    try (Analyzer analyzer = analyzer(3)) {
      checkRandomData(random(), analyzer, 100 * RANDOM_MULTIPLIER);
    }
  }

  private static Analyzer analyzer(int maxTokenLength) {
    return new Analyzer() {
      @Override
      protected TokenStreamComponents createComponents(String field) {
        return new TokenStreamComponents(new WordTokenizer(maxTokenLength));
      }
    };
  }
}
