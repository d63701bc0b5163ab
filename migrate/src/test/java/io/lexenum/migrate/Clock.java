package io.lexenum.migrate;

import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.time.Duration;
import java.util.concurrent.Callable;

/**
 * Fails work that hangs, or that is far slower than the original tool. The margin is so wide that a
 * busy machine passes.
 */
final class Clock {
  private static final int TIMES_SLOWER = 30;

  private final Duration grace;
  private Duration original = Duration.ZERO;

  /** The grace is allowed however quick the original was. */
  Clock(Duration grace) {
    this.grace = grace;
  }

  <T> T original(Callable<T> work) throws Exception {
    long start = System.nanoTime();
    try {
      return work.call();
    } finally {
      original = Duration.ofNanos(System.nanoTime() - start);
    }
  }

  <T> T imported(String what, Callable<T> work) {
    return assertTimeoutPreemptively(
        grace.plus(original.multipliedBy(TIMES_SLOWER)),
        work::call,
        () -> what + ", where the original took " + original.toMillis() + " ms");
  }
}
