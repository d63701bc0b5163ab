/**
 * From a DFA to the plan of a scanner: which states get code, and in what shape.
 *
 * <p>The scanner only has to be fast on ordinary tokens. Wherever it gives up, the runtime scans
 * the token again by a table of the whole DFA.
 */
@NullMarked
package io.lexenum.processor.codegen.plan;

import org.jspecify.annotations.NullMarked;
