/**
 * Feeds an ANTLR 4 parser from a Lexenum lexer. Start with {@link io.lexenum.antlr.TokenMapping}.
 */
@NullMarked
package io.lexenum.antlr;

import org.jspecify.annotations.NullMarked;
