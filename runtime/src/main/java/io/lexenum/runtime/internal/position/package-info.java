/** Lines, columns, and the line of input in an error message. */
package io.lexenum.runtime.internal.position;
