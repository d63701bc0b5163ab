/** A Lucene tokenizer that finds words by Unicode's rules. */
@NullMarked
package io.lexenum.hosts.lucene;

import org.jspecify.annotations.NullMarked;
