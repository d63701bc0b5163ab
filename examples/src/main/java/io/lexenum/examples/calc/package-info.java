/** A calculator: a token set and a recursive-descent parser. */
package io.lexenum.examples.calc;
