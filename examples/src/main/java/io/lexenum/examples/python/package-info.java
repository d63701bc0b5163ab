/** Python: indentation, triple quotes, and f-strings by modes. */
@NullMarked
package io.lexenum.examples.python;

import org.jspecify.annotations.NullMarked;
