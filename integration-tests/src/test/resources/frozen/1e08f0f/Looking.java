package frozen;

import io.lexenum.annotation.*;

/** Lookahead, lookbehind and anchors, with the byte-order mark kept. */
@Lexicon(keepByteOrderMark = true)
public enum Looking {
  @Token("^#[a-z]+$") DIRECTIVE,
  @Token("[a-z]+") NAME,
  @Token("[a-z]+(?=\\s*\\()") CALL,
  @Token("[0-9]+") INTEGER,
  @Token("[0-9]+\\.(?!\\.)") DECIMAL,
  @Token("(?<=[0-9])!") FACTORIAL,
  @Token("\\A\\x{feff}") MARK,
  @Token(";\\z") LAST,
  @Token("[#!.;()]") SIGN,
  @Token(value = "\\s+", skip = true) SPACE,
  @Unmatched ERROR
}
