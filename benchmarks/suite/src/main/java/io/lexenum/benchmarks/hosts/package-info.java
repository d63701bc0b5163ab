/** Times the Lucene example beside Lucene's own tokenizer. */
@NullMarked
package io.lexenum.benchmarks.hosts;

import org.jspecify.annotations.NullMarked;
