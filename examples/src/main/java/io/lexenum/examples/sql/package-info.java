/** The tokens of SQL. */
@NullMarked
package io.lexenum.examples.sql;

import org.jspecify.annotations.NullMarked;
