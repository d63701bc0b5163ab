/** Writes one token set in the language of each lexer generator. */
@NullMarked
package io.lexenum.benchmarks.generator;

import org.jspecify.annotations.NullMarked;
