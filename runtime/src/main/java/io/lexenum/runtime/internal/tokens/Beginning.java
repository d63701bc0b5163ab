package io.lexenum.runtime.internal.tokens;

/**
 * What is known of a token that takes several scans: matches with {@code more}, or a run of
 * unmatched code points.
 */
final class Beginning {
  /**
   * Its bounds so far, and the state before it, for going back if the stream fails. A run has the
   * fault of its first code point.
   */
  final Token token = new Token();

  boolean isRun;

  /** The constant of the first match, which an error names as unfinished. */
  int ordinal;

  /** Whether the token was too long. That was reported, and the rest of it is only passed over. */
  boolean dropped;
}
