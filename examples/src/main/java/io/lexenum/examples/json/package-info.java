/** The tokens of JSON. */
@NullMarked
package io.lexenum.examples.json;

import org.jspecify.annotations.NullMarked;
