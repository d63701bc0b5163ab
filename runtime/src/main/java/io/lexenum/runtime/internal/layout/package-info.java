/** The indentation layer: blocks, margins, and which token comes next. */
package io.lexenum.runtime.internal.layout;
