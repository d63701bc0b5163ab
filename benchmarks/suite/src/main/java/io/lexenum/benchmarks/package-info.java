/** The benchmark suite: its options, scenarios and checks. */
@NullMarked
package io.lexenum.benchmarks;

import org.jspecify.annotations.NullMarked;
