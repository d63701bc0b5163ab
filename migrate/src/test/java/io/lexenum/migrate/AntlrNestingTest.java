package io.lexenum.migrate;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.Collections.nCopies;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.lexenum.migrate.draft.Draft;
import io.lexenum.migrate.draft.GrammarException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A rule that nests is counted, with ANTLR's tokens and in linear time, or else it is a TODO. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AntlrNestingTest {
  private static final int MANY = 50_000;

  private Migration migration;
  private AntlrComparison comparison;

  @BeforeAll
  void importEveryShape(@TempDir Path folder) throws Exception {
    migration = Grammars.draft(Grammars.named("Nested.g4"));
    comparison = AntlrComparison.of(migration.draft(), folder);
  }

  @Test
  void everyShapeIsTranslatedWithoutJavasRegex() {
    Draft draft = migration.draft();
    assertWithMessage("%s", draft.notes).that(draft.needsWork()).isFalse();
    assertThat(migration.source()).doesNotContain("java.util.regex");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          ``; /*,*/,/*,*/,/,*,!,a, ,😀
          1 ; (*,*),(,*,),a
          2 ; [,],=,[[,]],[=[,]=],r,#,",r#","#,a
          3 ; a,(,),a(,{,}, ,b
          4 ; (:,:),(:,:),(,:,),a,b
          5 ; <,>,_, ,a
          """)
  void randomDelimitersGiveAntlrsTokensAndRecovery(String mode, String list) {
    String[] pieces = list.split(",", -1);
    Random random = new Random(1);
    for (int i = 0; i < 1000; i++) {
      StringBuilder text = new StringBuilder(mode);
      for (int left = random.nextInt(10); left >= 0; left--) {
        text.append(pieces[random.nextInt(pieces.length)]);
      }
      assertThat(comparison.difference(text.toString())).isNull();
    }
  }

  @Test
  void unclosedRuleIsOneErrorAndGivesNoTokenFromInside() {
    assertThat(comparison.names("4a(:aa")).containsExactly("TO_NARROW", "LETTER", "error");
    assertThat(comparison.names("2r#\"[[a]]")).containsExactly("TO_FENCE", "error");
    assertThat(comparison.names("3{a{a}a")).containsExactly("TO_BRACKETS", "error");
  }

  @ParameterizedTest
  @CsvSource({
    "'', /*a, */, COMMENT",
    "1, (*a, *), UNCLOSED",
    "3, {a, }, BLOCK",
    "4, (:a, :), REMARK"
  })
  void deepAndRepeatedNestsTakeNeitherTheStackNorQuadraticTime(
      String mode, String open, String close, String name) {
    String gap = mode.isEmpty() ? " " : "";
    List<String> deep = comparison.names(mode + open.repeat(MANY) + close.repeat(MANY));
    assertThat(deep.subList(mode.length(), deep.size())).containsExactly(name);
    List<String> many = comparison.names(mode + (open + open + close + close + gap).repeat(MANY));
    assertThat(many.subList(mode.length(), many.size())).isEqualTo(nCopies(MANY, name));
  }

  @Test
  void longFenceAndUnclosedCommentsAreLinear() {
    String bars = "=".repeat(MANY);
    assertThat(comparison.names("2[" + bars + "[" + "]=".repeat(MANY) + "]" + bars + "]"))
        .containsExactly("TO_FENCE", "LONG");
    assertThat(comparison.names("/* ".repeat(MANY))).isEqualTo(nCopies(MANY, "OPERATOR"));
    assertThat(comparison.names("/* ".repeat(MANY) + "*/")).containsExactly("COMMENT");
  }

  /** In ANTLR, AT reads to the end of the input from each comment. */
  @Test
  void commentWithMoreAfterItIsATodoAndTheCommentItselfStaysLinear(@TempDir Path folder)
      throws Exception {
    Draft draft =
        draft(
            folder,
            "C : '/*' (C | .)*? '*/' -> skip ; WS : ' ' -> skip ; AT : (WS | C) '@' ; ID : [a-z]+ ;");
    assertThat(Grammars.notes(draft))
        .contains(
            "A.g4:1: to do: AT nests, but not in a way that can be counted."
                + " Its pattern matches only what does not nest.");
    AntlrComparison flat = AntlrComparison.of(draft, folder);
    assertThat(flat.names("/* c */ abc ".repeat(MANY))).isEqualTo(nCopies(MANY, "ID"));
    assertThat(flat.names("a @")).containsExactly("ID", "AT").inOrder();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          A : '<' (. | A)*? '>' ;                                # not in a way that can be counted
          A : '<' (A | ~'>')* '>' ;                              # not in a way that can be counted
          A : '<' (A | .)*? '>>' ;                               # not in a way that can be counted
          A : 'a' .*? B ; fragment B : 'b' | 'b' B ;             # not in a way that can be counted
          A : '<'? B | 'c' ; fragment B : '<' (B | .)*? '>' ;    # not in a way that can be counted
          A : '<' (A | .)*? '>' ; B : 'b' -> more ;              # part of a token with -> more
          A : '<a' | B ; fragment B : '<' (B | .)*? '>' ;        # alternatives start alike
          A : '<' (A | .)*? '>' ; B : '<!' (B | .)*? '>' ;       # starts as A does
          A : '<' (A | .)*? '>' ; B : '<' ~'!'* EOF ;            # can match EOF or nothing
          A : '<' (A | 'a')* '>' ; B : '<bc' ;                   # may read on for B
          A : '<' (A | 'a')* '>' ; B : -> popMode ;              # an empty match of B
          """)
  void whatCountingWouldGetWrongIsATodo(String rules, String cause, @TempDir Path folder)
      throws IOException {
    assertThat(String.join("\n", Grammars.notes(draft(folder, rules))))
        .containsMatch("to do: .*" + cause);
  }

  @Test
  void grammarThatLosesItsOnlyRuleIsToldWhy(@TempDir Path folder) {
    String rules = "A : B '@' ; fragment B : '<' (B | .)*? '>' ;";
    assertThat(assertThrows(GrammarException.class, () -> draft(folder, rules)))
        .hasMessageThat()
        .endsWith("A.g4:1: error: A nests, but not in a way that can be counted. It is left out.");
  }

  private static Draft draft(Path folder, String rules) throws IOException {
    return Grammars.draft(Files.writeString(folder.resolve("A.g4"), "lexer grammar A; " + rules))
        .draft();
  }
}
