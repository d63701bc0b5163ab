/** The command that imports a grammar. None of this module's classes is an API. */
@NullMarked
package io.lexenum.migrate;

import org.jspecify.annotations.NullMarked;
