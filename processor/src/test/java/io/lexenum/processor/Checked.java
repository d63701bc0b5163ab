package io.lexenum.processor;

import static com.google.common.truth.Truth.assertThat;

import io.lexenum.processor.automata.AutomatonStages;
import io.lexenum.processor.automata.Dfa;
import io.lexenum.processor.automata.TokenDfa;
import io.lexenum.processor.spec.Effect;
import io.lexenum.processor.spec.LexerName;
import io.lexenum.processor.spec.PatternSpec;
import io.lexenum.processor.spec.TokenSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A token set after the pipeline, with no compiler. Its constants are T0, T1 and so on. */
final class Checked {
  private static final Pattern QUOTED = Pattern.compile("(?<= |\\()\"((?:[^\"\\\\]|\\\\.)*+)\"");

  private final @Nullable AutomatonStages stages;
  private final List<String> messages;

  Checked(List<PatternSpec> patterns) {
    Pipeline pipeline =
        new Pipeline(
            new TokenSet(
                new LexerName("", List.of("Kind"), "KindLexer", false, false),
                IntStream.range(0, patterns.size()).mapToObj(i -> "T" + i).toList(),
                patterns,
                -1,
                false,
                -1,
                false,
                AutomatonStages.DEFAULT_MAX_STATES,
                patterns.stream()
                    .flatMap(it -> it.modes().stream())
                    .filter(it -> !it.equals("DEFAULT"))
                    .distinct()
                    .toList(),
                List.of(),
                Map.of()));
    stages = pipeline.run();
    messages = pipeline.problems().stream().map(it -> it.tag().message(it.text())).toList();
  }

  /** Each pattern on a constant of its own. */
  static Checked of(String... regexes) {
    return new Checked(
        IntStream.range(0, regexes.length)
            .mapToObj(i -> pattern(regexes[i], i, 0, "DEFAULT"))
            .toList());
  }

  static PatternSpec pattern(String regex, int constant, int priority, String... modes) {
    return new PatternSpec(
        regex,
        false,
        false,
        false,
        false,
        priority,
        List.of(modes),
        new Effect(constant, false, "", false, "", "", false));
  }

  /** The values of the Java strings in a message, from a phrase on. */
  static List<String> quotedAfter(String phrase, String message) {
    assertThat(message).contains(phrase);
    return QUOTED
        .matcher(message.substring(message.indexOf(phrase)))
        .results()
        .map(it -> it.group(1).translateEscapes())
        .toList();
  }

  List<String> messages() {
    return messages;
  }

  String onlyMessage() {
    assertThat(messages).hasSize(1);
    return messages.get(0);
  }

  AutomatonStages stages() {
    return Objects.requireNonNull(stages);
  }

  /** Whether the first token of a text is all of it. */
  boolean takesWhole(String text) {
    assertThat(messages).isEmpty();
    return effect(text, 0, text.length()) != Dfa.NONE;
  }

  /** The tokens of a text, as {@code T0:text}, with {@code ?} for a char that nothing matches. */
  List<String> tokens(String text) {
    assertThat(messages).isEmpty();
    List<String> tokens = new ArrayList<>();
    for (int start = 0, end; start < text.length(); start = end) {
      end = text.length();
      while (end > start + 1 && effect(text, start, end) == Dfa.NONE) {
        end--;
      }
      int effect = effect(text, start, end);
      tokens.add(effect == Dfa.NONE ? "?" : "T" + effect + ":" + text.substring(start, end));
    }
    return tokens;
  }

  /** Who wins a span of a text in the default mode, if anyone. */
  int effect(String text, int start, int end) {
    TokenDfa dfa = stages().minimal();
    int context =
        start == 0 ? 0 : dfa.contexts().after(dfa.alphabet().symbolOf(text.codePointBefore(start)));
    int state = walk(dfa.start(0, context), text.substring(start, end));
    state = walk(state == Dfa.NONE ? state : dfa.verdict(state), text.substring(end));
    return state == Dfa.NONE ? state : dfa.dfa().outcome(state);
  }

  private int walk(int from, String text) {
    TokenDfa dfa = stages().minimal();
    int state = from;
    for (int c : text.codePoints().toArray()) {
      state = state == Dfa.NONE ? state : dfa.dfa().step(state, dfa.alphabet().symbolOf(c));
    }
    return state;
  }
}
