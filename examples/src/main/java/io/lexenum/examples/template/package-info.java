/** A template language whose strings and expressions nest in each other. */
@NullMarked
package io.lexenum.examples.template;

import org.jspecify.annotations.NullMarked;
