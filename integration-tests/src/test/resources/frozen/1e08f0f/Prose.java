package frozen;

import io.lexenum.annotation.*;

/** Unicode's scripts and categories, with keywords in them, and text that is skipped. */
@Lexicon(bundledUnicode = true)
public enum Prose {
  @Literal("\u0435\u0441\u043b\u0438") IF,
  @Literal(value = "\u03ba\u03b1\u03b9", ignoreCase = true, priority = 1) AND,
  @Token("\\p{IsCyrillic}+") CYRILLIC,
  @Token("\\p{IsGreek}+") GREEK,
  @Token("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]+") JAPANESE,
  @Token("\\p{IsLatin}[\\p{IsLatin}\\p{Mn}]*") LATIN,
  @Token("\\p{Nd}+") DIGITS,
  @Token("\u300c[^\u300d\\n]*\u300d") QUOTED,
  @Token("`[^`\\x00-\\x1f]*`") CODE,
  @Literal(value = "~", push = "HIDDEN") HIDE,
  @Token(value = "[^~]+", modes = "HIDDEN", skip = true) HIDDEN,
  @Literal(value = "~", modes = "HIDDEN", pop = true) SHOW,
  @Token(value = "[\\s\\p{Zs}]+", skip = true) SPACE,
  @Unmatched ERROR
}
