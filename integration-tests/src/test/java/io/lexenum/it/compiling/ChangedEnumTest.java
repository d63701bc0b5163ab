package io.lexenum.it.compiling;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import io.lexenum.it.support.Generated;
import io.lexenum.it.support.Javac;
import io.lexenum.it.support.Tokens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An enum that is compiled again without the processor, beside the lexer that it had. */
class ChangedEnumTest {
  private static final String LEXER =
      Javac.generatedSource(
          Javac.compile(
              Javac.source(
                  "Kind",
                  "enum Kind { @Token(\"[a-z]+\") NAME, @Literal(\"if\") IF, SPARE, OTHER }")),
          "test.KindLexer");

  private static Generated besideOldLexer(String constants) {
    return new Generated(
        Javac.load(
            Compiler.javac()
                .withOptions("-proc:none")
                .compile(
                    Javac.source("Kind", "enum Kind { " + constants + " }"),
                    JavaFileObjects.forSourceString("test.KindLexer", LEXER))),
        "test.KindLexer");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NEW, NAME, IF, SPARE, OTHER",
        "NAME, IF, SPARE, OTHER, NEW",
        "IF, NAME, SPARE, OTHER",
        "NAME, IF, OTHER, SPARE",
        "NAME, IF, SPARE, RENAMED",
        "NAME"
      })
  void theLexerRefusesToLoad(String constants) {
    Generated lexer = besideOldLexer(constants);
    assertThat(assertThrows(IncompatibleClassChangeError.class, () -> lexer.of("if")))
        .hasMessageThat()
        .startsWith("The enum test.Kind has changed since its lexer was generated");
  }

  @Test
  void otherMembersMayChange() {
    Tokens.check(besideOldLexer("NAME, IF, SPARE, OTHER; void added() {}"), "if", "IF:if");
  }
}
