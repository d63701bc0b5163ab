/** Packs the data that the runtime reads into string constants. */
@NullMarked
package io.lexenum.processor.codegen.pack;

import org.jspecify.annotations.NullMarked;
