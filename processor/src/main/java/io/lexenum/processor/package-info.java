/** The entry point that the compiler calls, and the pipeline that it runs for each enum. */
@NullMarked
package io.lexenum.processor;

import org.jspecify.annotations.NullMarked;
