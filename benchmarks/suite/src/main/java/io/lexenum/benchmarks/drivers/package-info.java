/** What the generated loops around each lexer implement and use. */
@NullMarked
package io.lexenum.benchmarks.drivers;

import org.jspecify.annotations.NullMarked;
