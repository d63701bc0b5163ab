package frozen;

import io.lexenum.annotation.*;

/** Classes, literals and case folding outside ASCII. */
public enum Scripts {
  @Token("[a-z\\x{e0}-\\x{ff}\\x{430}-\\x{44f}\\x{4e00}-\\x{9fa5}\\x{10428}-\\x{1044f}]+") WORD,
  @Literal(value = "\u0434\u0430", ignoreCase = true, priority = 1) YES,
  @Token("[\\x{391}-\\x{3a1}][\\x{3b1}-\\x{3c9}]*") GREEK,
  @Token("[\\x{1f600}-\\x{1f64f}\\x{2600}-\\x{26ff}]") FACE,
  @Literal("\u2192") ARROW,
  @Token("\u00ab[^\u00bb]*\u00bb") QUOTED,
  @Token("#.*") NOTE,
  @Token(value = "[\\s\\x{a0}\\x{3000}]+", skip = true) SPACE,
  @Unmatched ERROR
}
