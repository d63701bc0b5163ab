/** The edge to the compiler. Only this package sees its elements. */
@NullMarked
package io.lexenum.processor;

import org.jspecify.annotations.NullMarked;
