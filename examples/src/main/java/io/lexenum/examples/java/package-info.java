/** The tokens of Java. */
@NullMarked
package io.lexenum.examples.java;

import org.jspecify.annotations.NullMarked;
