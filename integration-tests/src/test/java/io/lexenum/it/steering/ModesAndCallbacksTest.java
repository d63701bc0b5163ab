package io.lexenum.it.steering;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.testing.compile.Compilation;
import io.lexenum.it.support.CalcLexer;
import io.lexenum.it.support.Generated;
import io.lexenum.it.support.Input;
import io.lexenum.it.support.Javac;
import io.lexenum.it.support.Script;
import io.lexenum.it.support.ScriptLexer;
import io.lexenum.it.support.Tokens;
import io.lexenum.runtime.Checkpoint;
import io.lexenum.runtime.LexException;
import io.lexenum.runtime.Lexeme;
import io.lexenum.runtime.Lexer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ModesAndCallbacksTest {
  private static final Generated SCRIPT = new Generated(ScriptLexer.class);

  private static ScriptLexer open(Input input, String text) {
    return (ScriptLexer) input.open(SCRIPT, text);
  }

  @Test
  void callbacksExtendChooseSkipAndSteer() {
    Tokens.check(SCRIPT, "a /* é /* */ */ # # #", "WORD:a", "ODD:#", "EVEN:#", "ODD:#");
    Tokens.check(SCRIPT, "!😀 !😀> a'", "BANG:!", "ERROR:😀", "LINE:😀> a'");
    Tokens.check(SCRIPT, "a /* /* */", "WORD:a", "ERROR:/* /* */");
    Tokens.check(SCRIPT, "/*" + "é".repeat(30_000) + "*/a", "WORD:a");
  }

  @Test
  void poppingAnEmptyStackMakesTheWholeTokenUnmatched() {
    Tokens.check(SCRIPT, "())))!<", "OPEN:(", "CLOSE:))", "ERROR:))", "ERROR:!", "ERROR:<");
    assertThrows(IllegalStateException.class, new ScriptLexer("")::popMode);
  }

  @Test
  void aTokenThatACallbackFailsStillChangesTheMode() {
    Tokens.check(
        Javac.lexer(
            """
            enum Kind {
              @Token(value = "<<[A-Z]*", push = "BODY", callback = "check") OPEN,
              @Token("[a-z]+") NAME, @Token(value = "[a-z]+", modes = "BODY") TEXT, @Unmatched ERROR;
              static void check(Cursor<Kind> cursor) { cursor.fail("no tag"); }
            }"""),
        "<<ab",
        "ERROR:<<",
        "TEXT:ab");
  }

  @Test
  void stateBelongsToOneLexer() {
    ScriptLexer one = new ScriptLexer("##");
    ScriptLexer other = new ScriptLexer("##");
    assertThat(List.of(one.next(), other.next(), one.next()))
        .containsExactly(Script.ODD, Script.ODD, Script.EVEN)
        .inOrder();
    assertThat(other.get(Script.HASHES)).isEqualTo(1);
  }

  @ParameterizedTest
  @EnumSource(Input.class)
  void aPeekedTokenTakesEffectOnlyWhenItIsTaken(Input input) {
    ScriptLexer lexer = open(input, "#'a");
    assertThat(lexer.peek()).isEqualTo(Script.ODD);
    assertThat(lexer.get(Script.HASHES)).isEqualTo(0);
    lexer.next();
    assertThat(lexer.peek()).isEqualTo(Script.QUOTE);
    assertThat(lexer.mode()).isEqualTo(ScriptLexer.Mode.DEFAULT);
    assertThat(lexer.get(Script.HASHES)).isEqualTo(1);
    lexer.next();
    assertThat(lexer.mode()).isEqualTo(ScriptLexer.Mode.QUOTED);
  }

  @ParameterizedTest
  @EnumSource(Input.class)
  void steeringAfterAPeekScansAgainFromTheCurrentToken(Input input) {
    ScriptLexer lexer = open(input, "a  'b\n#");
    lexer.next();
    assertThat(lexer.peek()).isEqualTo(Script.QUOTE);
    lexer.pushMode(ScriptLexer.Mode.RAW);
    assertThat(lexer.next()).isEqualTo(Script.LINE);
    assertThat(lexer.text()).isEqualTo("  'b");
    assertThat(lexer.peek()).isEqualTo(Script.ERROR);
    lexer.popMode();
    assertThat(lexer.peek()).isEqualTo(Script.ODD);
    lexer.set(Script.HASHES, 1);
    assertThat(lexer.next()).isEqualTo(Script.EVEN);
  }

  @Test
  void theModeStackHasALimit() {
    ScriptLexer lexer = new ScriptLexer("(".repeat(100_001) + "a");
    for (int i = 0; i < 100_000; i++) {
      lexer.next();
    }
    LexException e = assertThrows(LexException.class, lexer::next);
    assertThat(e.reason()).isEqualTo("modes are nested more than 100000 deep");
    assertThat(lexer.next()).isEqualTo(Script.WORD);
  }

  @ParameterizedTest
  @EnumSource(Input.class)
  void checkpointsRestoreEverythingFromAnyDistance(Input input) {
    ScriptLexer lexer = open(input, "é\n( # 'x" + "' a\n# '😀".repeat(6000));
    for (int i = 0; i < 4; i++) {
      lexer.next();
    }
    try (Checkpoint early = lexer.checkpoint()) {
      List<Lexeme<Script>> rest = lexer.stream().toList();
      try (Checkpoint late = lexer.checkpoint()) {
        for (int i = 0; i < 2; i++) {
          lexer.restore(early);
          assertThat(lexer.lexeme().toString()).isEqualTo("QUOTE \"'\" at 2:5");
          assertThat(lexer.stream().toList()).isEqualTo(rest);
        }
        lexer.restore(early);
        lexer.restore(late);
        assertThat(lexer.lexeme().toString()).isEqualTo("END \"\" at 6002:5");
      }
    }
  }

  @Test
  void checkpointsAreRefusedWhenClosedOrForeign() {
    ScriptLexer lexer = new ScriptLexer("a");
    Checkpoint closed = lexer.checkpoint();
    closed.close();
    Checkpoint stale = lexer.checkpoint();
    assertThrows(IllegalArgumentException.class, () -> lexer.restore(closed));
    assertThrows(IllegalArgumentException.class, () -> new ScriptLexer("a").restore(stale));
    lexer.reset("b");
    assertThrows(IllegalArgumentException.class, () -> lexer.restore(stale));
  }

  @Test
  void lexingResumesFromASavedStateAtEveryToken() {
    String text = "\ufeff" + ("# ( 'a\r\n😀' /* */ b )) " + " ".repeat(700)).repeat(30);
    ScriptLexer whole = new ScriptLexer(text);
    List<Lexeme<Script>> all = ScriptLexer.tokenize(text);
    ScriptLexer part = new ScriptLexer("");
    for (int i = 0; i < all.size(); i++, whole.next()) {
      part.reset(text, (int) whole.end(), whole.state());
      assertThat(part.state()).isEqualTo(whole.state());
      assertThat(part.state().hashCode()).isEqualTo(whole.state().hashCode());
      assertThat(part.stream().toList()).isEqualTo(all.subList(i, all.size()));
    }
    assertThat(whole.state()).isNotEqualTo(new ScriptLexer("").state());
    assertThrows(
        IllegalArgumentException.class, () -> part.reset("", 0, new CalcLexer("").state()));
  }

  @Test
  void lookbehindSeesTheTextBeforeAResumedOffset() {
    Lexer<?> lexer =
        Javac.lexer("enum Kind { @Token(\"^a\") FIRST, @Token(\"(?s).\") ANY }").of("");
    lexer.reset("aa\na", 1, lexer.state());
    assertThat(Tokens.of(lexer)).containsExactly("ANY:a", "ANY:\n", "FIRST:a").inOrder();
  }

  @Test
  void flatTokenSetsHaveNoTraceOfTheseFeatures() {
    Compilation flat =
        Javac.compile(
            Javac.source(
                "Kind",
                "enum Kind { @Token(\"[a-z]+\") WORD, @Token(value = \" +\", skip = true) GAP }"));
    assertThat(Javac.generatedSource(flat, "test.KindLexer"))
        .doesNotContainMatch("(?i)mode|callback|cursor|context|lookahead|fallBack");
  }
}
