/**
 * The diagrams and the HTML page of {@code -Alexenum.report}. {@link
 * io.lexenum.processor.report.Report} lists the files. Nothing here is loaded without that option.
 */
@NullMarked
package io.lexenum.processor.report;

import org.jspecify.annotations.NullMarked;
