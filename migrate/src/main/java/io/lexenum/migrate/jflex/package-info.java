/** From a JFlex specification to a draft. */
@NullMarked
package io.lexenum.migrate.jflex;

import org.jspecify.annotations.NullMarked;
