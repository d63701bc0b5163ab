/** Python: indentation, triple quotes, and f-strings by modes. */
package io.lexenum.examples.python;
