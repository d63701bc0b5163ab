package io.lexenum.it.support;

import io.lexenum.runtime.internal.input.WordAccess;

/** The two kinds of loop in a lexer. A JVM starts with the first, and goes over to the second. */
public enum Loops {
  OVER_BYTES,
  OVER_WORDS;

  public void run(Runnable check) {
    boolean before = WordAccess.isFast();
    WordAccess.setFast(this == OVER_WORDS);
    try {
      check.run();
    } finally {
      WordAccess.setFast(before);
    }
  }

  public static void runWithEach(Runnable check) {
    for (Loops loops : values()) {
      loops.run(check);
    }
  }
}
