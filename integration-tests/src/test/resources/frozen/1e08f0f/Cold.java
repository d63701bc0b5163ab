package frozen;

import io.lexenum.annotation.*;

/** Cycles of every size: nested loops, a switch, and one that only the table runs. */
public enum Cold {
  @Token("x([ab]c|b[cd]*a)*y") NESTED,
  @Token("z[ab]*a[ab]{3}") SWITCHED,
  @Token("[ab]*a[ab]{7}") TABLED,
  @Token("[a-dxyz]") LETTER,
  @Token(value = " +", skip = true) SPACE,
  @Unmatched ERROR
}
