/** The tokens of SQL. */
package io.lexenum.examples.sql;
