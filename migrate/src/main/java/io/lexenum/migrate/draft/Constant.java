package io.lexenum.migrate.draft;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One constant of the enum. */
public final class Constant {
  public final String name;

  /** The lines of comment above it. */
  public final List<String> comments = new ArrayList<>();

  public boolean endOfInput;
  public boolean unmatched;

  /** The token that it stands for in ANTLR's vocabulary, as a Java literal, or null for none. */
  public @Nullable String antlrToken;

  /** ANTLR's channel for its tokens. */
  public int channel;

  Constant(String name) {
    this.name = name;
  }
}
