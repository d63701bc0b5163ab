/**
 * From a DFA to a lexer's source: first the plan of a scanner, then its rendering.
 *
 * <p>The scanner only has to be fast on ordinary tokens. Wherever it gives up, the runtime scans
 * the token again by a table of the whole DFA.
 */
@NullMarked
package io.lexenum.processor.codegen;

import org.jspecify.annotations.NullMarked;
