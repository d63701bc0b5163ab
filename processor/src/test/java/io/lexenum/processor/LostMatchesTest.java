package io.lexenum.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The warning about lazy patterns, against {@code java.util.regex} on every short text. */
class LostMatchesTest {
  private static final List<String> STARTS = List.of("a", "b", "[ab]", "a+", "ab");
  private static final List<String> RESTS = List.of("", "a", "b", "b?", "[ab]*", "(?:ab)?", "a{2}");
  private static final List<String> TEXTS = PriorityAdviceTest.words("abc", 6);

  @Test
  void itComesExactlyWhenAnAlternativeLosesAMatch() {
    Random random = new Random(Long.getLong("lexenum.seed", 1));
    int warned = 0;
    for (int round = 0; round < 150; round++) {
      String greedy = pick(STARTS, random) + pick(RESTS, random) + pick(RESTS, random);
      String lazy = pick(STARTS, random) + ".*?" + pick(List.of("b", "c", "(?=c)"), random);
      String source = greedy + "|" + lazy;
      Pattern whole = Pattern.compile(source);
      Pattern first = Pattern.compile(greedy);
      Pattern second = Pattern.compile(lazy);
      List<String> messages = Checked.of(source).messages();
      if (messages.isEmpty()) {
        for (String text : TEXTS) {
          int longest =
              Math.max(first.matcher(text).matches() ? text.length() : 0, offer(second, text));
          assertWithMessage("%s on %s", source, text).that(offer(whole, text)).isAtLeast(longest);
        }
        continue;
      }
      warned++;
      String message = messages.get(0);
      List<String> shown = Checked.quotedAfter("Of", message);
      String input = shown.get(0) + (message.contains("\" before \"") ? shown.get(1) : "");
      int taken = Checked.quotedAfter("takes only", message).get(0).length();
      assertWithMessage("%s", message).that(offer(whole, input)).isEqualTo(taken);
      assertWithMessage("%s", message).that(taken).isLessThan(shown.get(0).length());
      assertWithMessage("%s", message)
          .that(
              first.matcher(shown.get(0)).matches()
                  || offer(second, input) >= shown.get(0).length())
          .isTrue();
    }
    assertThat(warned).isAtLeast(20);
    assertThat(warned).isAtMost(130);
  }

  private static int offer(Pattern pattern, String text) {
    Matcher matcher = pattern.matcher(text);
    return matcher.lookingAt() ? matcher.end() : 0;
  }

  private static String pick(List<String> options, Random random) {
    return options.get(random.nextInt(options.size()));
  }
}
