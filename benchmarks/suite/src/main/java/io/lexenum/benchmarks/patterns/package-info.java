/** Times named groups, and a lookahead in a loop. */
@NullMarked
package io.lexenum.benchmarks.patterns;

import org.jspecify.annotations.NullMarked;
