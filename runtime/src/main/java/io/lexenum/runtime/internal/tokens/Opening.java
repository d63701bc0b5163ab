package io.lexenum.runtime.internal.tokens;

import io.lexenum.runtime.internal.position.Excerpt;
import org.jspecify.annotations.Nullable;

/** Where a mode that must be closed was entered. It outlives the input there, for the error. */
public final class Opening {
  public final long offset;
  public int line;
  public int column;
  public @Nullable String excerpt;

  /** Tells the input, since a saved state can carry an opening to another. */
  private final Object stamp;

  Opening(KeptInput input, long offset) {
    this.offset = offset;
    stamp = input.stamp();
    if (!input.window.inMemory()) {
      locate(input);
    }
  }

  public boolean isIn(KeptInput input) {
    return stamp == input.stamp();
  }

  private void locate(KeptInput input) {
    line = input.places().lineAt(offset);
    column = input.places().columnAt(offset);
  }

  /** Notes all that the error shows, while the input and its numbering are still there. */
  public void complete(KeptInput input) {
    if (excerpt == null && isIn(input)) {
      if (line == 0) {
        locate(input);
      }
      boolean lineIsKnown = input.window.knownStart() <= offset;
      excerpt = lineIsKnown ? Excerpt.around(input.window, offset) : "";
    }
  }
}
