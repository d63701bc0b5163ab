/**
 * From patterns to a minimal DFA. {@link io.lexenum.processor.automata.AutomatonStages} lists the
 * stages.
 *
 * <p>A pattern is treated as a set of strings of the form <i>token, cut, rest of the input</i>,
 * where the cut is one more symbol of the alphabet. A state accepts if the input may end there.
 * Lookahead is then just a demand on the rest, and specificity, conflicts and minimization need no
 * special case for it. Lookbehind chooses among start states.
 */
@NullMarked
package io.lexenum.processor.automata;

import org.jspecify.annotations.NullMarked;
