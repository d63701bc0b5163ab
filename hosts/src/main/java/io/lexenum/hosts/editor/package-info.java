/** A highlighter for RSyntaxTextArea that can start at any line. */
@NullMarked
package io.lexenum.hosts.editor;

import org.jspecify.annotations.NullMarked;
