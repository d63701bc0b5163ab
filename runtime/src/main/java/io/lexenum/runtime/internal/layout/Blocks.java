package io.lexenum.runtime.internal.layout;

import org.jspecify.annotations.Nullable;

/**
 * The open blocks of indented text: the innermost, which leads to those around it. The indentation
 * of each is a prefix of the innermost one's. Immutable.
 */
final class Blocks {
  static final Blocks NONE = new Blocks("", null);

  final int depth;
  private final String indentation;
  private final @Nullable Blocks outer;

  private Blocks(String indentation, @Nullable Blocks outer) {
    this.indentation = indentation;
    this.outer = outer;
    depth = outer == null ? 0 : outer.depth + 1;
  }

  /** Why a line with this margin fits no block, or null if it does. */
  @Nullable String faultOf(String margin) {
    int shared = sharedWith(margin);
    if (shared == indentation.length()) {
      return null;
    }
    if (shared < margin.length()) {
      boolean tab = margin.charAt(shared) == '\t';
      return "ambiguous indentation: this line has "
          + (tab ? "a tab where its block has a space" : "a space where its block has a tab")
          + ", at column "
          + (shared + 1);
    }
    Blocks block = outermostOfAtLeast(shared);
    return block.outer == null || block.indentation.length() == shared
        ? null
        : "inconsistent dedent: this line is indented by "
            + shared
            + ", but the nearest open blocks by "
            + block.outer.indentation.length()
            + " and "
            + block.indentation.length();
  }

  /** The blocks of a line. Its own block adopts the margin, so that a fault is reported once. */
  Blocks at(String margin) {
    int shared = sharedWith(margin);
    // A margin that goes on differently is deeper than the part that it shares.
    int width = shared < margin.length() ? shared + 1 : shared;
    if (width > indentation.length()) {
      return new Blocks(margin, this);
    }
    Blocks block = outermostOfAtLeast(width);
    return block.indentation.equals(margin) ? block : new Blocks(margin, block.outer);
  }

  private Blocks outermostOfAtLeast(int width) {
    Blocks block = this;
    while (block.outer != null && block.outer.indentation.length() >= width) {
      block = block.outer;
    }
    return block;
  }

  private int sharedWith(String margin) {
    int limit = Math.min(margin.length(), indentation.length());
    int shared = 0;
    while (shared < limit && margin.charAt(shared) == indentation.charAt(shared)) {
      shared++;
    }
    return shared;
  }
}
