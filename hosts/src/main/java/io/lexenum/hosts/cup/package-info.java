/** A CUP parser for a file of settings, with a Lexenum lexer as its scanner. */
@NullMarked
package io.lexenum.hosts.cup;

import org.jspecify.annotations.NullMarked;
