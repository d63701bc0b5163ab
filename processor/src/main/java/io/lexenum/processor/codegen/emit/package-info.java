/** Writes a lexer's source from its plan, with JavaPoet. */
@NullMarked
package io.lexenum.processor.codegen.emit;

import org.jspecify.annotations.NullMarked;
