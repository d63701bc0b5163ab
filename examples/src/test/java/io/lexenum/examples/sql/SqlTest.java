package io.lexenum.examples.sql;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.lexenum.examples.Span;
import io.lexenum.runtime.LexException;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SqlTest {
  @Test
  void lexesAQuery() {
    assertThat(tokens("Select größe::INT, \"a\"\"b\" fRoM t$1 where x->>'k'<>.5E-3*$2;--done"))
        .containsExactly(
            "SELECT Select",
            "IDENTIFIER größe",
            "DOUBLE_COLON ::",
            "INT INT",
            "COMMA ,",
            "QUOTED_IDENTIFIER \"a\"\"b\"",
            "FROM fRoM",
            "IDENTIFIER t$1",
            "WHERE where",
            "IDENTIFIER x",
            "OTHER_OPERATOR ->>",
            "STRING 'k'",
            "NE <>",
            "NUMBER .5E-3",
            "STAR *",
            "PARAMETER $2",
            "SEMICOLON ;")
        .inOrder();
  }

  @Test
  void knowsEveryKeywordInEitherCase() {
    Set<Sql> keywords = EnumSet.range(Sql.ABORT, Sql.ZONE);
    assertThat(keywords).hasSize(415);
    for (Sql keyword : keywords) {
      String upper = keyword.name();
      String lower = upper.toLowerCase(Locale.ROOT);
      assertThat(tokens(upper + " " + lower + " " + lower + "é " + upper + "1"))
          .containsExactly(
              upper + " " + upper,
              upper + " " + lower,
              "IDENTIFIER " + lower + "é",
              "IDENTIFIER " + upper + "1")
          .inOrder();
    }
  }

  @Test
  void readsEachKindOfString() {
    for (String string :
        List.of(
            "''",
            "'it''s\n'",
            "'\\'",
            "E'\\''",
            "x'1F'",
            "$$$$",
            "$$'é$ /*$$",
            "$a$ $$ $A$ $b$ $$a$")) {
      assertThat(tokens(string + " 1")).containsExactly("STRING " + string, "NUMBER 1").inOrder();
    }
  }

  @Test
  void nestsComments() {
    assertThat(tokens("1 /* é /*/ -- */ ' */ 2 /**/*/"))
        .containsExactly("NUMBER 1", "NUMBER 2", "STAR *", "SLASH /")
        .inOrder();
    assertThat(tokens("/*".repeat(50_000) + " " + "*/".repeat(50_000) + "3"))
        .containsExactly("NUMBER 3");
  }

  @Test
  void pointsAtWhatIsNotClosed() {
    assertThat(assertThrows(LexException.class, () -> SqlLexer.tokenize("1\n /* /* */ 2")))
        .hasMessageThat()
        .startsWith("line 2, column 2: the comment is not closed by */");
    assertThat(assertThrows(LexException.class, () -> SqlLexer.tokenize("do $f$ 1 $F$")))
        .hasMessageThat()
        .startsWith("line 1, column 4: the string is not closed by $f$");
  }

  private static List<String> tokens(String text) {
    List<Span<Sql>> spans = Span.ofChars(new SqlLexer(text));
    assertThat(Span.ofUtf8(text, SqlLexer::ofUtf8)).isEqualTo(spans);
    return spans.stream()
        .map(span -> span.kind() + " " + text.substring(span.start(), span.end()))
        .toList();
  }
}
