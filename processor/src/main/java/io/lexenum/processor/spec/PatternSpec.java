package io.lexenum.processor.spec;

import java.util.List;

/**
 * One {@code @Token} or {@code @Literal}.
 *
 * @param source the regex, or the verbatim text of a literal
 */
public record PatternSpec(
    String source,
    boolean literal,
    boolean ignoreCase,
    boolean bundledUnicode,
    boolean allowEmpty,
    int priority,
    List<String> modes,
    Effect effect) {
  public PatternSpec withEffect(Effect other) {
    return new PatternSpec(
        source, literal, ignoreCase, bundledUnicode, allowEmpty, priority, modes, other);
  }

  public PatternSpec withModes(List<String> newModes) {
    return new PatternSpec(
        source, literal, ignoreCase, bundledUnicode, allowEmpty, priority, newModes, effect);
  }

  /** The annotation's name and value as they are written in Java. */
  public String written() {
    return (literal ? "@Literal(" : "@Token(") + JavaText.quote(source, 60) + ")";
  }
}
