/** A calculator: a token set and a recursive-descent parser. */
@NullMarked
package io.lexenum.examples.calc;

import org.jspecify.annotations.NullMarked;
