package io.lexenum.migrate;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each row is what the released commit 1e08f0f did with a command line: its exit code, its classes,
 * and its constants for the tokens that the grammar names. Add rows, but never change one.
 */
class ReleasedCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Orders.g4   | --package a.b --mapping | 0 | a.b.OrdersToken a.b.OrdersTokenMapping | GAP Amount ITEM NEVER DOT REMARK BLANK BUY PLUS_EQ
          plain.flex  | --name Kind --encoding ISO-8859-1 | 0 | Kind | CALL Word STRING MINUS END
          coded.jflex | --force | 1 | CodedToken | NAME Plus LONG SHORT COMMENT OPEN
          """)
  void commandLineStillWorksAndTokensKeepTheirConstants(
      String grammar, String options, int exitCode, String classes, String constants)
      throws Exception {
    List<Object> arguments =
        new ArrayList<>(List.of(Grammars.named("released/" + grammar), "-d", folder));
    arguments.addAll(words(options));
    Run run = Run.of(arguments.toArray());
    assertWithMessage("%s", run.err()).that(run.exitCode()).isEqualTo(exitCode);
    assertThat(run.written())
        .isEqualTo(
            words(classes).stream()
                .map(name -> folder.resolve(name.replace('.', '/') + ".java"))
                .toList());
    Class<?> tokens = new Compiled(run.written(), folder).type(words(classes).get(0));
    assertThat(Stream.of(tokens.getEnumConstants()).map(Object::toString).toList())
        .containsAtLeastElementsIn(words(constants));
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }
}
