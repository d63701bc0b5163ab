package io.lexenum.hosts.editor;

import io.lexenum.annotation.LexerMode;
import io.lexenum.annotation.Lexicon;
import io.lexenum.annotation.Literal;
import io.lexenum.annotation.Token;
import io.lexenum.annotation.Unmatched;
import org.fife.ui.rsyntaxtextarea.TokenTypes;

/**
 * The tokens of a small language, each with its style in the editor. Comments nest, and a template
 * in backquotes has holes with code in them. Both may span lines.
 *
 * <p>No pattern matches or looks across a line break, and none is skipped. So the modes are all
 * that one line passes to the next, and the tokens cover the text.
 */
// Each line is an input of its own, and would otherwise lose a U+FEFF at its start.
@Lexicon(keepByteOrderMark = true)
@LexerMode(name = "HOLE", includes = "DEFAULT")
@LexerMode(name = "BRACES_IN_HOLE", includes = "DEFAULT")
enum Script {
  // These two have a priority so that they beat CALL, as in "if(".
  @Token(value = "fun|let|if|else|for|in|return", priority = 1)
  KEYWORD(TokenTypes.RESERVED_WORD),
  @Token(value = "true|false", priority = 1)
  BOOLEAN(TokenTypes.LITERAL_BOOLEAN),
  @Token(Script.WORD)
  NAME(TokenTypes.IDENTIFIER),
  @Token(Script.WORD + "(?=\\()")
  CALL(TokenTypes.FUNCTION),
  @Token("[0-9]+(\\.[0-9]+)?")
  NUMBER(TokenTypes.LITERAL_NUMBER_FLOAT),
  @Token(Script.OPEN_STRING + "\"")
  STRING(TokenTypes.LITERAL_STRING_DOUBLE_QUOTE),
  @Token(Script.OPEN_STRING + "\\\\?")
  UNFINISHED_STRING(TokenTypes.ERROR_STRING_DOUBLE),
  @Token("[-+*/%]|[=!<>]=?")
  OPERATOR(TokenTypes.OPERATOR),

  // Braces are counted only in a hole. Elsewhere, typing one would change the state of every line.
  @Token("[(){}\\[\\],.;]")
  @Literal(
      value = "{",
      modes = {"HOLE", "BRACES_IN_HOLE"},
      push = "BRACES_IN_HOLE")
  @Literal(value = "}", modes = "BRACES_IN_HOLE", pop = true)
  SEPARATOR(TokenTypes.SEPARATOR),

  @Token("//[^\\n]*")
  LINE_COMMENT(TokenTypes.COMMENT_EOL),
  @Literal(
      value = "/*",
      modes = {"DEFAULT", "COMMENT"},
      push = "COMMENT")
  @Token(value = "(?:(?!/\\*|\\*/)[^\\n])+", modes = "COMMENT")
  @Literal(value = "*/", modes = "COMMENT", pop = true)
  COMMENT(TokenTypes.COMMENT_MULTILINE),

  @Literal(value = "`", push = "TEMPLATE")
  @Token(value = "(?:(?!\\$\\{)[^`\\n])+", modes = "TEMPLATE")
  @Literal(value = "`", modes = "TEMPLATE", pop = true)
  TEMPLATE(TokenTypes.LITERAL_BACKQUOTE),
  @Literal(value = "${", modes = "TEMPLATE", push = "HOLE")
  @Literal(value = "}", modes = "HOLE", pop = true)
  EDGE_OF_HOLE(TokenTypes.VARIABLE),

  @Token("[ \\t\\r]+")
  SPACE(TokenTypes.WHITESPACE),
  /** The editor never passes one. It is here so that a whole file can be lexed too. */
  @Literal(value = "\n", modes = "*")
  LINE_BREAK(TokenTypes.WHITESPACE),
  @Unmatched(runs = true)
  ERROR(TokenTypes.ERROR_IDENTIFIER);

  private static final String WORD = "[\\p{XID_Start}_]\\p{XID_Continue}*";
  private static final String OPEN_STRING = "\"(?:[^\"\\\\\\n]|\\\\[^\\n])*";

  /** One of the editor's {@link TokenTypes}. */
  final int style;

  Script(int style) {
    this.style = style;
  }
}
