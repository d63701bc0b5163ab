package io.lexenum.processor.codegen;

/** Which shape of code is fastest where. The figures come from the benchmarks. */
final class Shapes {
  /** Fewer branches than this are tested one by one. */
  static final int MIN_SWITCH_BRANCHES = Integer.getInteger("sw", 4);

  /** A branch on this many characters is tested before the switch. */
  static final int MIN_EARLY_CHARACTERS = Integer.getInteger("early", 20);

  /** A loop takes eight bytes a step if this many ranges describe where it stays or stops. */
  static final int MAX_WORD_RANGES = Integer.getInteger("ranges", 5);

  private Shapes() {}
}
