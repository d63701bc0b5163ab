/** A command that prints the tokens of a file. The token sets are in the subpackages. */
@NullMarked
package io.lexenum.examples;

import org.jspecify.annotations.NullMarked;
