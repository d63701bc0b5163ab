package io.lexenum.hosts.lucene;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Runs Unicode's WordBreakTest.txt, which Debian's package unicode-data installs. */
class UnicodeCasesTest {
  private static final Path CASES =
      Path.of(
          System.getProperty(
              "lexenum.wordBreakTest", "/usr/share/unicode/auxiliary/WordBreakTest.txt"));

  /** A case marks each boundary with ÷, and each other place between code points with ×. */
  private static final Pattern BOUNDARY = Pattern.compile("\\s*÷\\s*");

  /** A segment is a word if the case's comment names a letter, a digit, a picture or a flag. */
  private static final Pattern WORD =
      Pattern.compile(
          "\\((ALetter\\w*|Hebrew_Letter|Numeric|Katakana|ExtPict\\w*)\\)|\\(RI\\).*\\(RI\\)");

  /** U+2701 is a picture in Unicode 15, but not in the version of the processor's tables. */
  private static final String OUTDATED = "÷ 0061 × 200D × 2701 ÷";

  @Test
  void tokensAreTheSegmentsThatHoldWords() throws IOException {
    assumeTrue(Files.exists(CASES), CASES + " is not installed");
    List<String> cases =
        Files.readAllLines(CASES).stream()
            .filter(line -> line.startsWith("÷") && !line.startsWith(OUTDATED))
            .toList();
    assertThat(cases.size()).isGreaterThan(1000);

    WordTokenizer tokenizer = new WordTokenizer();
    for (String line : cases) {
      String[] halves = line.split("#", 2);
      List<String> segments = split(halves[0]).stream().map(UnicodeCasesTest::decode).toList();
      List<String> comments = split(halves[1]);
      List<String> words = new ArrayList<>();
      for (int i = 0; i < segments.size(); i++) {
        if (WORD.matcher(comments.get(i)).find()) {
          words.add(segments.get(i));
        }
      }
      List<Term> terms = Term.allOf(tokenizer, String.join("", segments));
      assertWithMessage(line).that(terms.stream().map(Term::text).toList()).isEqualTo(words);
    }
  }

  private static List<String> split(String half) {
    return BOUNDARY.splitAsStream(half).filter(part -> !part.isBlank()).toList();
  }

  private static String decode(String segment) {
    return Arrays.stream(segment.split(" × "))
        .map(hex -> Character.toString(Integer.parseInt(hex, 16)))
        .collect(Collectors.joining());
  }
}
