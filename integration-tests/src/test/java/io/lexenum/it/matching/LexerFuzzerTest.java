package io.lexenum.it.matching;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The fuzz target, on seeded inputs. */
class LexerFuzzerTest {
  private static final List<String> PIECES =
      List.of(
          "\"",
          "\"\"\"\n",
          "'",
          "\\",
          "/*",
          "*/",
          "//",
          "--",
          "$a$",
          "0x",
          "1",
          ".",
          "e",
          "_",
          "select",
          "int",
          "true",
          " ",
          "\r",
          "\n",
          "(",
          "))",
          "<",
          ">",
          "!",
          "#",
          "é",
          "😀",
          "\ufeff");

  @Property(tries = 3000, seed = "1")
  void tokensJoinUpToTheInput(@ForAll Random random) {
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    data.write(random.nextInt());
    data.write(random.nextInt());
    for (int i = random.nextInt(30); i > 0; i--) {
      if (random.nextInt(20) == 0) {
        data.write(random.nextInt());
      } else {
        data.writeBytes(PIECES.get(random.nextInt(PIECES.size())).getBytes(UTF_8));
      }
    }
    LexerFuzzer.fuzzerTestOneInput(data.toByteArray());
  }
}
