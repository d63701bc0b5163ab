package io.lexenum.processor.codegen;

/** Which shape of code is fastest where. The figures come from the benchmarks. */
final class Shapes {
  /** Fewer branches than this are tested one by one. */
  static final int MIN_SWITCH_BRANCHES = 4;

  /** A branch on this many characters is tested before the switch. */
  static final int MIN_EARLY_CHARACTERS = 20;

  private Shapes() {}
}
