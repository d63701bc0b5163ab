package io.lexenum.processor.regex;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Alternatives with their places in a pattern's text, so that advice can rearrange them. */
public final class WrittenChoice {
  /** One alternative: its meaning, its span of chars, and the flags in force where it starts. */
  record Option(Regex regex, int from, int to, int flags) {}

  private final String pattern;
  private final @Nullable String fragment;
  private final List<Option> options;

  /** Whether an alternative sets a flag that goes on into those after it. */
  private final boolean changesFlags;

  WrittenChoice(String pattern, @Nullable String fragment, List<Option> options, int flagsAtEnd) {
    this.pattern = pattern;
    this.fragment = fragment;
    this.options = options;
    boolean changes = false;
    for (Option option : options) {
      changes |= option.flags != flagsAtEnd;
    }
    changesFlags = changes;
  }

  /** The fragment whose text has the alternatives, or null if the pattern's own has. */
  public @Nullable String fragment() {
    return fragment;
  }

  public int size() {
    return options.size();
  }

  public Regex regex(int option) {
    return options.get(option).regex;
  }

  public int from(int option) {
    return options.get(option).from;
  }

  public int to(int option) {
    return options.get(option).to;
  }

  public boolean isWholePattern() {
    return fragment == null && from(0) == 0 && to(size() - 1) == pattern.length();
  }

  /** The text of one alternative, after the flags that earlier ones set for it. */
  public String alone(int option) {
    String text = pattern.substring(from(option), to(option));
    boolean inQuote = text.lastIndexOf("\\Q") > text.lastIndexOf("\\E");
    return Flags.change(options.get(0).flags, options.get(option).flags)
        + text
        + (inQuote ? "\\E" : "");
  }

  /** The whole pattern or fragment with one alternative moved before the others. */
  public String withFirst(int first) {
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < size(); i++) {
      texts.add(i == first ? 0 : texts.size(), changesFlags ? "(?:" + alone(i) + ")" : alone(i));
    }
    return pattern.substring(0, from(0))
        + String.join("|", texts)
        + pattern.substring(to(size() - 1));
  }
}
