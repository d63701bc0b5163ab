/** A command that prints the tokens of a file. The token sets are in the subpackages. */
package io.lexenum.examples;
