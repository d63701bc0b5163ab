/** From an ANTLR 4 grammar to a draft. */
@NullMarked
package io.lexenum.migrate.antlr;

import org.jspecify.annotations.NullMarked;
