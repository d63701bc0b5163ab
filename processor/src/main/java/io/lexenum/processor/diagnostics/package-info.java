/** The checks of a token set, and the wording of what they find. */
@NullMarked
package io.lexenum.processor.diagnostics;

import org.jspecify.annotations.NullMarked;
