package io.lexenum.migrate.draft;

/** Code that callbacks share. The enum gets a copy of each one that it needs. */
public enum Helper {
  /** Tells whether a comment holds another. */
  OPENS_TWICE,
  /** Counts opening and closing delimiters. */
  CLOSE_NESTED,
  /** Counts them in a comment, where they may also be plain text. */
  CLOSE_COMMENT,
  /** Finds the closer that has as many bars as the opener. */
  CLOSE_FENCE,
  /** Lets a count compete with the match of a pattern. */
  BEATS_MATCH,
  /** The slot through which guards ask the predicates of an ANTLR lexer. */
  PREDICATES,
  /** Finds where trailing context of any length starts. */
  KEEP_HEAD,
  /** Gives back trailing context of a fixed length. */
  DROP_CONTEXT,
  /** JFlex's {@code yypushback}. */
  PUSH_BACK
}
