/** An enum's patterns, modes and options as plain values. */
@NullMarked
package io.lexenum.processor.spec;

import org.jspecify.annotations.NullMarked;
