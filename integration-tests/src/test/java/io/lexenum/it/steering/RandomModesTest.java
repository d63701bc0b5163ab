package io.lexenum.it.steering;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.lexenum.it.models.ModeInterpreter;
import io.lexenum.it.models.ModeInterpreter.Token;
import io.lexenum.it.models.ModeMachine;
import io.lexenum.it.support.Generated;
import io.lexenum.it.support.Input;
import io.lexenum.it.support.Javac;
import io.lexenum.it.support.Tokens;
import io.lexenum.runtime.Checkpoint;
import io.lexenum.runtime.LexException;
import io.lexenum.runtime.Lexer;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * Random {@link ModeMachine}s against the {@link ModeInterpreter}. For a longer run, set the
 * properties {@code lexenum.seed} and {@code lexenum.rounds}.
 */
class RandomModesTest {
  @Test
  void agreesWithTheInterpreter() {
    int rounds = Integer.getInteger("lexenum.rounds", 1);
    int validMachines = 0;
    for (int round = 0; round < rounds; round++) {
      Random random = new Random(Long.getLong("lexenum.seed", 1) + round);
      Map<String, ModeMachine> machines = ModeMachine.valid(random, 60);
      validMachines += machines.size();
      ClassLoader loader = Javac.load(Javac.compile(ModeMachine.sources(machines)));
      machines.forEach(
          (name, machine) -> {
            Generated lexer = new Generated(loader, "test." + name + "Lexer");
            for (int length = 0; length < 24; length++) {
              check(lexer, machine, ModeMachine.input(random, length), random);
            }
            check(lexer, machine, ModeMachine.input(random, 10_000), random);
          });
    }
    assertThat(validMachines).isAtLeast(20 * rounds);
  }

  private static void check(Generated lexer, ModeMachine machine, String text, Random random) {
    List<Token> tokens = ModeInterpreter.run(machine, text);
    try {
      for (Input input : Input.values()) {
        List<String> expected = describe(tokens, text, input);
        compare(input.open(lexer, text), expected, () -> {});
        wander(input.open(lexer, text), expected, random);
      }
      Lexer<?> pushed = lexer.pushedUtf8();
      ByteBuffer rest = ByteBuffer.wrap(text.getBytes(UTF_8));
      compare(pushed, describe(tokens, text, Input.BYTES), () -> feed(pushed, rest, random));
      resumeEverywhere(lexer, tokens, text);
    } catch (RuntimeException | AssertionError e) {
      String shown = text.length() < 100 ? Tokens.quote(text) : "a long text";
      throw new AssertionError(shown + " with\n" + machine.source("Kind"), e);
    }
  }

  private static List<String> describe(List<Token> tokens, String text, Input input) {
    int[] offsets = new int[text.length() + 1];
    for (int at = 0; at < text.length(); ) {
      int next = text.offsetByCodePoints(at, 1);
      offsets[next] = offsets[at] + input.units(text.substring(at, next));
      at = next;
    }
    List<String> described = new ArrayList<>();
    for (Token token : tokens) {
      described.add(
          token.kind()
              + ":"
              + offsets[token.start()]
              + ":"
              + text.substring(token.start(), token.end()));
    }
    return described;
  }

  private static String next(Lexer<?> lexer) {
    return lexer.next() + ":" + lexer.start() + ":" + lexer.text();
  }

  private static void compare(Lexer<?> lexer, List<String> expected, Runnable beforeEach) {
    for (String token : expected) {
      if (token.startsWith(ModeInterpreter.STUCK)) {
        LexException thrown =
            assertThrows(
                LexException.class,
                () -> {
                  for (int i = 0; i < 100_000; i++) {
                    beforeEach.run();
                    lexer.next();
                  }
                });
        assertThat(thrown).hasMessageThat().contains("would never move on");
        return;
      }
      beforeEach.run();
      String actual = next(lexer);
      if (!actual.equals(token)) {
        assertWithMessage("token %s", expected.indexOf(token)).that(actual).isEqualTo(token);
      }
    }
    assertThat(next(lexer)).isEqualTo(expected.get(expected.size() - 1));
  }

  /** Peeks and goes back at random, none of which may change a token. */
  private static void wander(Lexer<?> lexer, List<String> expected, Random random) {
    int count = Math.min(expected.size() - 1, 60);
    Checkpoint checkpoint = lexer.checkpoint();
    for (int i = 0, saved = 0; i < count; ) {
      int distance = random.nextInt(Math.min(3, count - i));
      switch (random.nextInt(8)) {
        case 0, 1, 2 ->
            assertThat(expected.get(i + distance)).startsWith(lexer.peek(distance) + ":");
        case 3 -> {
          checkpoint.close();
          checkpoint = lexer.checkpoint();
          saved = i;
        }
        case 4 -> {
          lexer.restore(checkpoint);
          i = saved;
        }
        default -> assertThat(next(lexer)).isEqualTo(expected.get(i++));
      }
    }
  }

  /** A state that is saved after a token gives the next one in another lexer. */
  private static void resumeEverywhere(Generated type, List<Token> tokens, String text) {
    List<String> expected = describe(tokens, text, Input.STRING);
    Lexer<?> lexer = type.of(text);
    Lexer<?> resumed = type.of("");
    for (int i = 0; i + 2 < Math.min(tokens.size(), 60); i++) {
      lexer.next();
      resumed.reset(text, (int) lexer.end(), lexer.state());
      assertThat(next(resumed)).isEqualTo(expected.get(i + 1));
    }
  }

  private static void feed(Lexer<?> lexer, ByteBuffer rest, Random random) {
    while (!lexer.ready()) {
      int length = Math.min(rest.remaining(), 1 + random.nextInt(3));
      if (length == 0) {
        lexer.endInput();
      } else {
        lexer.feed(rest.slice(rest.position(), length));
        rest.position(rest.position() + length);
      }
    }
  }
}
