package io.lexenum.runtime;

import org.jspecify.annotations.Nullable;

/** Why the latest unmatched token was unmatched. A message is made of it only on demand. */
final class Fault {
  /** The start of that token, or -1. */
  long start = -1;

  /** What a callback or the mode stack said, or null if no pattern matched. */
  @Nullable String reason;

  /** The constant of the token that began here and did not finish, or {@code NONE}. */
  int unfinished;

  long breakOffset;

  void set(long at, @Nullable String why, int unfinishedOrdinal, long brokeAt) {
    start = at;
    reason = why;
    unfinished = unfinishedOrdinal;
    breakOffset = brokeAt;
  }

  void set(Fault other) {
    set(other.start, other.reason, other.unfinished, other.breakOffset);
  }
}
