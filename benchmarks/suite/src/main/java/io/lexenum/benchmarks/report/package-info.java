/** Turns measurements into JSON, Markdown and SVG. */
@NullMarked
package io.lexenum.benchmarks.report;

import org.jspecify.annotations.NullMarked;
