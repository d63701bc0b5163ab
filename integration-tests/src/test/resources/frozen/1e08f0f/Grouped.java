package frozen;

import io.lexenum.annotation.*;

/** Named groups: in a row, optional, repeated, ambiguous, lazy, and in two patterns of a constant. */
public enum Grouped {
  @Token("(?<g0>[0-9]+)(?:\\.(?<g1>[0-9]+))?")
  @Token("0x(?<g0>[0-9a-f]+)(?<g1>L)?") NUMBER,
  @Token("(?<g0>[a-z\\x{e9}]+)(?:\\.(?<g1>[a-z]+))*") PATH,
  @Token("@(?<g0>a|ab)(?<g1>b*c?)") AMBIGUOUS,
  @Token("<(?<g0>.*?)(?<g1>/)?>") TAG,
  @Token("\\$(?<g0>[a-z]+)(?<g1>[0-9])?(?==)") ASSIGNED,
  @Token("[$=.]") SIGN,
  @Token(value = "\\s+", skip = true) SPACE,
  @Unmatched ERROR
}
