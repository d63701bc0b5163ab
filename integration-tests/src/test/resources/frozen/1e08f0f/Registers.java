package frozen;

import io.lexenum.annotation.*;

/** Two of its keywords collide under every multiplier that the release tried. */
public enum Registers {
  @Token("a[0-3][0-9]") A,
  @Token("b[0-3][0-9]") B,
  @Literal("xmm10") XMM10,
  @Literal("ymm11") YMM11,
  @Token("[a-z0-9]+") NAME,
  @Token(value = "\\s+", skip = true) SPACE,
  @Unmatched ERROR
}
