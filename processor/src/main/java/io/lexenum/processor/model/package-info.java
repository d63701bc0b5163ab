/**
 * Reads an enum into plain values, and shows problems at its annotations. Only this package and the
 * entry point see the compiler's elements.
 */
@NullMarked
package io.lexenum.processor.model;

import org.jspecify.annotations.NullMarked;
