package io.lexenum.hosts.editor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.fife.ui.rsyntaxtextarea.TokenTypes.COMMENT_MULTILINE;
import static org.fife.ui.rsyntaxtextarea.TokenTypes.ERROR_IDENTIFIER;
import static org.fife.ui.rsyntaxtextarea.TokenTypes.FUNCTION;
import static org.fife.ui.rsyntaxtextarea.TokenTypes.IDENTIFIER;
import static org.fife.ui.rsyntaxtextarea.TokenTypes.LITERAL_BACKQUOTE;
import static org.fife.ui.rsyntaxtextarea.TokenTypes.NULL;
import static org.fife.ui.rsyntaxtextarea.TokenTypes.RESERVED_WORD;
import static org.fife.ui.rsyntaxtextarea.TokenTypes.SEPARATOR;
import static org.fife.ui.rsyntaxtextarea.TokenTypes.VARIABLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.swing.text.BadLocationException;
import org.fife.ui.rsyntaxtextarea.RSyntaxDocument;
import org.fife.ui.rsyntaxtextarea.SyntaxConstants;
import org.fife.ui.rsyntaxtextarea.Token;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Edits a real document, which lexes again only the lines that it must. */
class ScriptTokenMakerTest {
  private static final List<String> PARTS =
      List.of(
          "/*", "*/", "//", "`", "${", "{", "}", "\"", "\\", "\n", "\n", "\r\n", " ", "if", "größe",
          "(", "1.5", "$", "*", "😀", "\ufeff", "\u2028");

  private record Styled(int start, String text, int style) {}

  private final RSyntaxDocument document = new RSyntaxDocument(SyntaxConstants.SYNTAX_STYLE_NONE);

  @BeforeEach
  void installHighlighter() {
    document.setSyntaxStyle(new ScriptTokenMaker());
  }

  @Test
  void holeInTemplateSpansLines() throws BadLocationException {
    document.insertString(0, "`a${if(\n{f(}\n}b`c", null);
    assertThat(lineByLine())
        .containsExactly(
            new Styled(0, "`", LITERAL_BACKQUOTE),
            new Styled(1, "a", LITERAL_BACKQUOTE),
            new Styled(2, "${", VARIABLE),
            new Styled(4, "if", RESERVED_WORD),
            new Styled(6, "(", SEPARATOR),
            new Styled(8, "{", SEPARATOR),
            new Styled(9, "f", FUNCTION),
            new Styled(10, "(", SEPARATOR),
            new Styled(11, "}", SEPARATOR),
            new Styled(13, "}", VARIABLE),
            new Styled(14, "b", LITERAL_BACKQUOTE),
            new Styled(15, "`", LITERAL_BACKQUOTE),
            new Styled(16, "c", IDENTIFIER))
        .inOrder();
  }

  @Test
  void openingCommentChangesTheLinesBelow() throws BadLocationException {
    document.insertString(0, "a\n/* b */\n\nc", null);
    assertThat(document.getTokenListForLine(3).getType()).isEqualTo(IDENTIFIER);
    document.insertString(0, "/*", null);
    assertThat(document.getTokenListForLine(3).getType()).isEqualTo(COMMENT_MULTILINE);
    document.remove(0, 1);
    assertThat(document.getTokenListForLine(3).getType()).isEqualTo(IDENTIFIER);
  }

  @Test
  void editorLearnsWhatLineEndsIn() throws BadLocationException {
    document.insertString(0, "/*\n*/`\n${\n}`", null);
    List<Integer> styles = new ArrayList<>();
    for (int line = 0; line < 4; line++) {
      int state = document.getLastTokenTypeOnLine(line);
      styles.add(document.getClosestStandardTokenTypeForInternalType(state));
    }
    assertThat(styles).containsExactly(COMMENT_MULTILINE, LITERAL_BACKQUOTE, NULL, NULL).inOrder();
  }

  @Test
  void afterAnyEditTheLinesAgreeWithTheWholeText() throws BadLocationException {
    Random random = new Random(1);
    for (int edit = 0; edit < 3000; edit++) {
      int at = random.nextInt(document.getLength() + 1);
      if (random.nextInt(4) == 0) {
        document.remove(at, random.nextInt(Math.min(40, document.getLength() - at) + 1));
      } else {
        StringBuilder typed = new StringBuilder();
        random.ints(3, 0, PARTS.size()).forEach(i -> typed.append(PARTS.get(i)));
        document.insertString(at, typed.toString(), null);
      }
      String text = document.getText(0, document.getLength());
      assertWithMessage(text).that(lineByLine()).isEqualTo(allAtOnce(text));
      if (text.length() > 300) {
        document.remove(0, text.length());
      }
    }
  }

  @Test
  void nestingPastTheLimitIsShownAsError() throws BadLocationException {
    document.insertString(0, ("/*".repeat(1000) + "\n").repeat(100) + "/* a", null);
    Token tooDeep = document.getTokenListForLine(100);
    assertThat(tooDeep.getLexeme()).isEqualTo("/*");
    assertThat(tooDeep.getType()).isEqualTo(ERROR_IDENTIFIER);
    assertThat(tooDeep.getNextToken().getType()).isEqualTo(COMMENT_MULTILINE);
  }

  private List<Styled> lineByLine() {
    List<Styled> tokens = new ArrayList<>();
    for (int line = 0; line < document.getDefaultRootElement().getElementCount(); line++) {
      Token token = document.getTokenListForLine(line);
      for (; token.isPaintable(); token = token.getNextToken()) {
        tokens.add(new Styled(token.getOffset(), token.getLexeme(), token.getType()));
      }
    }
    return tokens;
  }

  private static List<Styled> allAtOnce(String text) {
    return new ScriptLexer(text)
        .stream()
            .filter(token -> token.kind() != Script.LINE_BREAK)
            .map(token -> new Styled((int) token.start(), token.text(), token.kind().style))
            .toList();
  }
}
