/** Patterns: the syntax tree, its parser, and sets of code points. */
@NullMarked
package io.lexenum.processor.regex;

import org.jspecify.annotations.NullMarked;
