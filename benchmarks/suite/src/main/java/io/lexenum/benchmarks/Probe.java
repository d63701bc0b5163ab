package io.lexenum.benchmarks;

import com.sun.management.ThreadMXBean;
import io.lexenum.benchmarks.drivers.Driver;
import io.lexenum.benchmarks.drivers.Input;
import io.lexenum.benchmarks.workloads.Workload;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.function.UnaryOperator;

/** The measurements that JMH does not fit, each made in a process of its own. */
final class Probe {
  private static final long WARM_UP_NANOS = 400_000_000;
  private static final long REPEAT_NANOS = 100_000_000;
  private static final double PATIENCE_NANOS = 3e9;

  private Probe() {}

  /** Takes a scenario, a driver's class and a workload's file, and prints a number on each line. */
  public static void main(String[] args) throws Exception {
    Input[] inputs = Workload.read(Path.of(args[2]));
    switch (args[0]) {
      case "COLD" -> onePass(args[1], inputs[0]);
      case "ALLOCATION" -> allocation(Driver.load(args[1]), inputs);
      case "ADVERSARIAL" -> growth(Driver.load(args[1]), inputs);
      default -> throw new IllegalArgumentException("No probe for " + args[0]);
    }
  }

  /**
   * Prints the nanoseconds from before the lexer is loaded to its last token, then the checksum.
   */
  private static void onePass(String driver, Input input) throws Exception {
    // Real programs have run a lambda, joined strings and used reflection before they lex.
    UnaryOperator<String> absent = name -> "no " + name + " of " + input.bytes().length;
    Object.class.getConstructor().newInstance();
    // A search that fails opens every jar, so a lexer's place on the class path does not count.
    ClassLoader.getSystemResource(absent.apply(driver));
    long start = System.nanoTime();
    long checksum = Driver.load(driver).scan(input);
    System.out.println(System.nanoTime() - start);
    System.out.println(checksum);
  }

  /** Prints the bytes that a warm pass allocates, apart from making the lexers. */
  private static void allocation(Driver driver, Input[] inputs) throws Exception {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long allocated;
    long start = System.nanoTime();
    int passes = 0;
    do {
      allocated = 0;
      for (Input input : inputs) {
        Driver.Scan scan = driver.open(input);
        allocated -= threads.getCurrentThreadAllocatedBytes();
        scan.run();
        allocated += threads.getCurrentThreadAllocatedBytes();
      }
    } while (++passes < 2 || System.nanoTime() - start < WARM_UP_NANOS);
    System.out.println(allocated);
  }

  /**
   * Prints the best time and the checksum for each of some growing inputs, and stops before one
   * that would take too long if the time grew as it last did.
   */
  private static void growth(Driver driver, Input[] inputs) throws Exception {
    long previous = 0;
    for (Input input : inputs) {
      long best = Long.MAX_VALUE;
      long checksum;
      long begin = System.nanoTime();
      do {
        long start = System.nanoTime();
        checksum = driver.scan(input);
        best = Math.min(best, System.nanoTime() - start);
      } while (System.nanoTime() - begin < (previous == 0 ? WARM_UP_NANOS : REPEAT_NANOS));
      System.out.println(best);
      System.out.println(checksum);
      if (previous > 0 && (double) best / previous * best > PATIENCE_NANOS) {
        return;
      }
      previous = best;
    }
  }
}
