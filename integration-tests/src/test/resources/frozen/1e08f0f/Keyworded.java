package frozen;

import io.lexenum.annotation.*;

/** Exact and caseless keywords, short and long, with numbers that fall back. */
public enum Keyworded {
  @Literal("if") IF,
  @Literal("in") IN,
  @Literal("int") INT,
  @Literal("interface") INTERFACE,
  @Literal("interfere") INTERFERE,
  @Literal("internationalization") I18N,
  @Literal("Select") EXACT_SELECT,
  @Literal(value = "select", ignoreCase = true) SELECT,
  @Literal(value = "current_timestamp", ignoreCase = true) NOW,
  @Token("[A-Za-z_][A-Za-z0-9_]*") NAME,
  @Token("[0-9]+(\\.[0-9]+)?([eE][+-]?[0-9]+)?") NUMBER,
  @Literal(".") DOT,
  @Literal("...") ELLIPSIS,
  @Literal("/") SLASH,
  @Literal("*") STAR,
  @Token("\"([^\"\\\\\\x00-\\x1f]|\\\\.)*\"") STRING,
  @Token(value = "(?s)/\\*.*?\\*/|//[^\\n]*", skip = true) COMMENT,
  @Token(value = "\\s+", skip = true) SPACE,
  @Unmatched ERROR
}
