package io.lexenum.hosts.editor;

import io.lexenum.runtime.LexException;
import java.util.Objects;
import javax.swing.text.Segment;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenMakerBase;
import org.fife.ui.rsyntaxtextarea.TokenTypes;

/** Highlights {@link Script}. Give each document one of its own, with {@code setSyntaxStyle}. */
public final class ScriptTokenMaker extends TokenMakerBase {
  private final ScriptLexer lexer = new ScriptLexer("");
  private final LineStates states = new LineStates(lexer.state());

  /**
   * Lexes one line, where it lies in the editor's array.
   *
   * @param stateBefore the type of the last token of the line before
   * @param lineStart the offset of the line in the document
   */
  @Override
  public Token getTokenList(Segment line, int stateBefore, int lineStart) {
    resetTokenList();
    int lineEnd = line.offset + line.count;
    lexer.reset(line.array, line.offset, lineEnd);
    lexer.setState(states.stateOf(stateBefore));

    // The lexer's offsets are indices into the array. The editor wants the index of the last char.
    int shift = lineStart - line.offset;
    int start = line.offset;
    while (start < lineEnd) {
      int style = nextStyle();
      int end = (int) lexer.end();
      addToken(line.array, start, end - 1, style, start + shift);
      start = end;
    }

    // The list ends in a token that is not painted, and whose type goes to the next line.
    int stateAfter = states.numberOf(lexer.state());
    if (stateAfter == TokenTypes.NULL) {
      addNullToken();
    } else {
      addToken(line.array, lineEnd, lineEnd - 1, stateAfter, lineEnd + shift);
    }
    return firstToken;
  }

  private int nextStyle() {
    try {
      return Objects.requireNonNull(lexer.next()).style;
    } catch (LexException tooDeeplyNested) {
      // The editor must be able to show any text.
      return Script.ERROR.style;
    }
  }

  /** Tells the editor whether a line ends within a comment or a template. */
  @Override
  public int getClosestStandardTokenTypeForInternalType(int type) {
    if (type >= 0) {
      return type;
    }
    lexer.setState(states.stateOf(type));
    return switch (lexer.mode()) {
      case COMMENT -> Script.COMMENT.style;
      case TEMPLATE -> Script.TEMPLATE.style;
      case DEFAULT, HOLE, BRACES_IN_HOLE -> TokenTypes.NULL;
    };
  }

  @Override
  public String[] getLineCommentStartAndEnd(int languageIndex) {
    return new String[] {"//", null};
  }
}
