package io.lexenum.migrate.draft;

/** Code that callbacks share. The enum gets a copy of each one that it needs. */
public enum Helper {
  /** Counts opening and closing delimiters. */
  CLOSE_NESTED,
  /** Matches any rule that nests. */
  NESTING,
  /** Finds where trailing context of any length starts. */
  KEEP_HEAD
}
