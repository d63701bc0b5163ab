package io.lexenum.migrate;

import static com.google.common.truth.Truth.assertThat;

import io.lexenum.migrate.draft.Draft;
import io.lexenum.migrate.draft.Rule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A predicate that is left to the user becomes a guard, and filling it in is all the work. */
class AntlrGuardsTest {
  private static final String RULES =
      """
      QID  : '"' ~["]* '"' {ansi}? ;
      STR  : '"' ~["]* '"' ;
      ANY  : Checked ;
      ALSO : [a-z]+ {ansi}? ;
      IF   : 'if' ;
      TYPE : Letter {ansi}? Letter* ;
      NAME : Letter+ ;
      DEAD : '""' ;
      ONE  : '1' {ansi}? ;
      LOW  : [01] ;
      HIGH : [12] ;
      fragment Letter : [A-Z] ;
      fragment Checked : [a-z]+ {ansi}? ;
      fragment Unused : '?' {!ansi}? ;
      """;
  private static final String INPUT = "\"a\"if\"\"AB012";

  @TempDir Path folder;

  private Migration draft(boolean ansi) throws IOException {
    String text = "lexer grammar G; @members { boolean ansi = " + ansi + "; }\n" + RULES;
    return Grammars.draft(Files.writeString(folder.resolve("G.g4"), text));
  }

  @Test
  void guardHoldsThePredicateAndGivesWayToWhatItWouldHide() throws IOException {
    Migration migration = draft(false);
    assertThat(migration.source()).containsMatch("when = \"allowsQid\"\\) QID,");
    assertThat(migration.source())
        .contains(
            """
              static boolean allowsQid(Cursor<GToken> cursor) {
                // TODO G.g4:2: a predicate of QID is not translated. Do that in a guard.
                //     {ansi}?
                // For now it gives way to STR.
                return false;
              }
            """);
    assertThat(migration.source()).contains("return !cursor.text().equals(\"if\");");
    assertThat(migration.source()).contains("{ansi}?\n    return true;");
    assertThat(migration.source()).contains("{!ansi}?");
    assertThat(
            Grammars.notes(migration.draft()).stream()
                .filter(it -> it.contains("a pattern of"))
                .toList())
        .containsExactly("G.g4:9: note: a pattern of DEAD is left out: it always loses to STR.");
  }

  @Test
  void rulesThatLoseOnlyToAPredicateWinUntilItIsTranslated() throws Exception {
    assertThat(AntlrComparison.of(draft(false).draft(), folder).difference("\"a\"if\"\"AB"))
        .isNull();
  }

  /** Only {@code ONE} hides that {@code LOW} and {@code HIGH} tie. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void translatedGuardsGiveTheTokensOfAntlr(boolean ansi) throws Exception {
    Draft draft = draft(ansi).draft();
    for (Rule rule : draft.rules) {
      if (rule.guard != null) {
        rule.guard.body = List.of("return " + ansi + ";");
      }
    }
    assertThat(AntlrComparison.of(draft, folder).difference(INPUT)).isNull();
  }
}
