package io.lexenum.hosts.lucene;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;

/** One token of a Lucene tokenizer. */
record Term(String text, String type, int start, int end) {
  static List<Term> allOf(Tokenizer tokenizer, String text) throws IOException {
    CharTermAttribute term = tokenizer.getAttribute(CharTermAttribute.class);
    TypeAttribute type = tokenizer.getAttribute(TypeAttribute.class);
    OffsetAttribute offsets = tokenizer.getAttribute(OffsetAttribute.class);
    List<Term> terms = new ArrayList<>();
    try (tokenizer) {
      tokenizer.setReader(new StringReader(text));
      tokenizer.reset();
      while (tokenizer.incrementToken()) {
        terms.add(
            new Term(term.toString(), type.type(), offsets.startOffset(), offsets.endOffset()));
      }
      tokenizer.end();
    }
    return terms;
  }
}
