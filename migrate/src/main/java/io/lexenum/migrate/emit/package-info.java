/** From a draft to Java source. */
@NullMarked
package io.lexenum.migrate.emit;

import org.jspecify.annotations.NullMarked;
