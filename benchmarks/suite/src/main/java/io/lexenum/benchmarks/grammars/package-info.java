/** Times the lexers of imported grammars beside those of ANTLR and JFlex. */
@NullMarked
package io.lexenum.benchmarks.grammars;

import org.jspecify.annotations.NullMarked;
