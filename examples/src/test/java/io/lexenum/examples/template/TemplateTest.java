package io.lexenum.examples.template;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.lexenum.runtime.LexException;
import org.junit.jupiter.api.Test;

class TemplateTest {
  private static String tokens(String text) {
    return new TemplateLexer(text)
        .stream().map(token -> token.kind() + "<" + token.text() + ">").collect(joining(" "));
  }

  @Test
  void stringsAndCodeNest() {
    assertThat(tokens("a \"${f(\"} ${x}\")}\""))
        .isEqualTo(
            "TEXT<a > TEXT<\"> CODE_START<${> NAME<f> OPERATOR<(> STRING_START<\"> TEXT<} > "
                + "CODE_START<${> NAME<x> CLOSE_BRACE<}> STRING_END<\"> OPERATOR<)> "
                + "CLOSE_BRACE<}> TEXT<\">");
  }

  @Test
  void bracesInCodeDoNotEndIt() {
    assertThat(tokens("${ {a: 1.5} b}}"))
        .isEqualTo(
            "CODE_START<${> OPEN_BRACE<{> NAME<a> OPERATOR<:> NUMBER<1.5> CLOSE_BRACE<}> "
                + "NAME<b> CLOSE_BRACE<}> TEXT<}>");
  }

  @Test
  void dollarsEscapesAndComments() {
    assertThat(tokens("$5\\${x}$# ${ #$a$# #$$"))
        .isEqualTo("TEXT<$> TEXT<5> ESCAPE<\\$> TEXT<{x}> TEXT<a> TEXT<$>");
  }

  @Test
  void whatIsLeftOpenIsAnError() {
    TemplateLexer closed = new TemplateLexer("${\"".repeat(10_000) + "\"}".repeat(10_000));
    assertThat(closed.stream().count()).isEqualTo(40_000);
    assertThat(closed.mode()).isEqualTo(TemplateLexer.Mode.DEFAULT);

    LexException error = assertThrows(LexException.class, () -> tokens("${\"a"));
    assertThat(error)
        .hasMessageThat()
        .contains("the mode STRING, which begins here, is not closed");
    assertThat(error.column()).isEqualTo(3);
  }

  @Test
  void anUnclosedCommentIsNamed() {
    LexException error = assertThrows(LexException.class, () -> tokens("a $# b"));
    assertThat(error.unfinished()).isEqualTo(Template.COMMENT);
  }
}
