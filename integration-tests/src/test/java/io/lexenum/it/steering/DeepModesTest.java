package io.lexenum.it.steering;

import static com.google.common.truth.Truth.assertThat;

import io.lexenum.annotation.Literal;
import io.lexenum.it.steering.DeepModesTestKindLexer.Mode;
import io.lexenum.runtime.Checkpoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The runtime keeps the latest few modes apart from the rest. The model is one list. */
class DeepModesTest {
  enum Kind {
    @Literal(value = "a", modes = "*", push = "A")
    PUSH_A,
    @Literal(value = "b", modes = "*", push = "B")
    PUSH_B,
    @Literal(value = "s", modes = "*", switchTo = "B")
    SWITCH,
    @Literal(value = "p", modes = "*", pop = true)
    POP,
    @Literal(
        value = " ",
        modes = {"DEFAULT", "A", "B"},
        skip = true)
    SPACE
  }

  @Property(seed = "1", tries = 200)
  void aParserSeesTheModesAfterTheCurrentToken(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder();
    List<List<Mode>> stacks = new ArrayList<>();
    List<Mode> stack = new ArrayList<>(List.of(Mode.DEFAULT));
    while (stacks.size() < 200) {
      char c = "abspp".charAt(random.nextInt(stack.size() > 1 ? 5 : 3));
      if (c == 's' || c == 'p') {
        stack.remove(stack.size() - 1);
      }
      if (c != 'p') {
        stack.add(c == 'a' ? Mode.A : Mode.B);
      }
      text.append(c).append(random.nextInt(4) == 0 ? " " : "");
      stacks.add(List.copyOf(stack));
    }
    DeepModesTestKindLexer lexer = new DeepModesTestKindLexer(text);
    for (List<Mode> expected : stacks) {
      lexer.next();
      lookAheadAtRandom(lexer, random);
      assertThat(lexer.mode()).isEqualTo(expected.get(expected.size() - 1));
      if (random.nextInt(5) == 0) {
        assertStack(lexer, expected);
      }
    }
  }

  private static void lookAheadAtRandom(DeepModesTestKindLexer lexer, Random random) {
    if (random.nextBoolean()) {
      lexer.peek(random.nextInt(8) / 6);
    }
    if (random.nextInt(20) == 0) {
      try (Checkpoint here = lexer.checkpoint()) {
        lexer.next();
        lexer.peek();
        lexer.restore(here);
      }
    }
  }

  private static void assertStack(DeepModesTestKindLexer lexer, List<Mode> expected) {
    DeepModesTestKindLexer copy = new DeepModesTestKindLexer("");
    copy.setState(lexer.state());
    List<Mode> found = new ArrayList<>(List.of(copy.mode()));
    while (found.size() < expected.size()) {
      copy.popMode();
      found.add(0, copy.mode());
    }
    assertThat(found).isEqualTo(expected);
  }
}
