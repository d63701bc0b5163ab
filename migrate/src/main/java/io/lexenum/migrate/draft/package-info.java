/** The enum before it is written, the same for both tools. */
@NullMarked
package io.lexenum.migrate.draft;

import org.jspecify.annotations.NullMarked;
