/** A grammar's expressions: their trees, the texts that they match, and their spelling in Java. */
@NullMarked
package io.lexenum.migrate.pattern;

import org.jspecify.annotations.NullMarked;
