/** Times a whole ANTLR parse, with ANTLR's lexer and with Lexenum's. */
@NullMarked
package io.lexenum.benchmarks.parse;

import org.jspecify.annotations.NullMarked;
