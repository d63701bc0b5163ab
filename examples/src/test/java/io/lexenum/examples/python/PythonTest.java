package io.lexenum.examples.python;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.lexenum.runtime.Indenter;
import io.lexenum.runtime.LexException;
import io.lexenum.runtime.Lexeme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PythonTest {
  private static String kinds(String source) {
    return Python.indented(new PythonLexer(source)).stream()
        .map(token -> token.kind().name())
        .collect(joining(" "));
  }

  private static String texts(String source) {
    return new PythonLexer(source).stream().map(Lexeme::text).collect(joining("|"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void layout(String lineBreak) {
    String source = "if (a,\nb):\n\n # c\n    x = \\\n'''\n'''\ny".replace("\n", lineBreak);
    assertThat(kinds(source))
        .isEqualTo(
            "KEYWORD OPEN NAME OPERATOR NAME CLOSE OPERATOR NEWLINE COMMENT "
                + "INDENT NAME OPERATOR STRING NEWLINE DEDENT NAME NEWLINE");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"0", "1_000", "0xF_f", "0o17", "0B1", "1.", ".5e-3", "1E9", "09.5", "07j"})
  void numbers(String number) {
    assertThat(kinds(number)).isEqualTo("NUMBER NEWLINE");
  }

  @ParameterizedTest
  @ValueSource(strings = {"''", "Rb'\\''", "u\"'\"", "''''''", "'''a''b\\''''", "'a\\\r\nb'"})
  void strings(String string) {
    assertThat(kinds(string)).isEqualTo("STRING NEWLINE");
  }

  @Test
  void tripleQuotesEndAtTheFirstChance() {
    assertThat(texts("'''a''' '''b'''")).isEqualTo("'''a'''|'''b'''");
  }

  @Test
  void fieldsHaveConversionsAndFormats() {
    assertThat(kinds("f'a{b[1:]!r:>{w}}'"))
        .isEqualTo(
            "FSTRING_START FSTRING_TEXT FIELD_START NAME OPEN NUMBER OPERATOR CLOSE CONVERSION "
                + "FORMAT_START FSTRING_TEXT FIELD_START NAME FIELD_END FIELD_END FSTRING_END "
                + "NEWLINE");
    assertThat(texts("f'{a!=b:=5}'")).isEqualTo("f'|{|a|!=|b|:|=5|}|'");
  }

  @Test
  void fstringsNest() {
    assertThat(texts("f'''{f'{\"}\"}'}'\n'''+x")).isEqualTo("f'''|{|f'|{|\"}\"|}|'|}|'|\n|'''|+|x");
    assertThat(kinds("f'{\n  a}'"))
        .isEqualTo("FSTRING_START FIELD_START NAME FIELD_END FSTRING_END NEWLINE");
  }

  @Test
  void bracesThatAreText() {
    assertThat(texts("f'{{{a}}}\\N{EM DASH}'")).isEqualTo("f'|{{|{|a|}|}}\\N{EM DASH}|'");
    assertThat(texts("rf'\\N{a}\\{b}'")).isEqualTo("rf'|\\N|{|a|}|\\|{|b|}|'");
  }

  @Test
  void unclosedStringsAreErrors() {
    assertThat(assertThrows(LexException.class, () -> kinds("'''a\nb")).unfinished())
        .isEqualTo(Python.STRING);

    Indenter<Python> tokens = Python.indented(new PythonLexer("f'\nx"));
    assertThat(tokens.next()).isEqualTo(Python.FSTRING_START);
    assertThat(assertThrows(LexException.class, tokens::next).reason()).contains("not closed");
    assertThat(tokens.next()).isEqualTo(Python.NAME);
  }
}
