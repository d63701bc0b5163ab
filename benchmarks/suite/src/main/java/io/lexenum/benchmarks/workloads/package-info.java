/** The inputs: real files, and seeded synthetic text. */
@NullMarked
package io.lexenum.benchmarks.workloads;

import org.jspecify.annotations.NullMarked;
