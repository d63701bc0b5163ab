package io.lexenum.hosts.lucene;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.UncheckedIOException;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.jspecify.annotations.Nullable;

/** Splits text at Unicode's word boundaries, in place of Lucene's {@code StandardTokenizer}. */
public final class WordTokenizer extends Tokenizer {
  public static final int DEFAULT_MAX_TOKEN_LENGTH = 255;

  /** A text of fewer chars is read whole before it is lexed. */
  private static final int SHORT_TEXT = 4096;

  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
  private final TypeAttribute type = addAttribute(TypeAttribute.class);

  // One lexer serves every text.
  private final WordLexer lexer = new WordLexer("");
  private final char[] head = new char[SHORT_TEXT];
  private final int maxTokenLength;
  private @Nullable LongWord longWord;
  private boolean hasText;

  public WordTokenizer() {
    this(DEFAULT_MAX_TOKEN_LENGTH);
  }

  /** Makes a tokenizer that cuts a word into pieces if it has more than so many chars. */
  public WordTokenizer(int maxTokenLength) {
    if (maxTokenLength < 2) {
      throw new IllegalArgumentException(
          "maxTokenLength must be at least 2, to fit any character, but is " + maxTokenLength);
    }
    this.maxTokenLength = maxTokenLength;
    // No word is dropped, so the increment keeps its default of 1.
    addAttribute(PositionIncrementAttribute.class);
  }

  @Override
  public boolean incrementToken() throws IOException {
    if (!hasText) {
      throw new IllegalStateException("Call reset() before incrementToken()");
    }
    clearAttributes();
    while (longWord == null || !takePiece(longWord)) {
      Word kind = nextWord();
      if (kind == null) {
        return false;
      }
      if (lexer.length() <= maxTokenLength) {
        setAttributes(kind, lexer, 0);
        return true;
      }
      longWord = new LongWord(lexer, maxTokenLength);
    }
    return true;
  }

  private @Nullable Word nextWord() throws IOException {
    try {
      return lexer.next();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private boolean takePiece(LongWord word) {
    Word kind = word.nextPiece();
    if (kind == null) {
      longWord = null;
      return false;
    }
    setAttributes(kind, word.piece(), (int) lexer.start());
    return true;
  }

  private void setAttributes(Word kind, WordLexer token, int shift) {
    int length = token.length();
    int start = shift + (int) token.start();
    token.copyText(term.resizeBuffer(length), 0);
    term.setLength(length);
    offsets.setOffset(correctOffset(start), correctOffset(start + length));
    type.setType(kind.type);
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    // Most fields are short, and a lexer starts and ends faster on an array than on a reader.
    int length = readHead();
    if (length < head.length) {
      lexer.reset(head, 0, length);
    } else {
      PushbackReader whole = new PushbackReader(input, length);
      whole.unread(head);
      lexer.reset(whole);
    }
    longWord = null;
    hasText = true;
  }

  private int readHead() throws IOException {
    int length = 0;
    while (length < head.length) {
      int count = input.read(head, length, head.length - length);
      if (count < 0) {
        break;
      }
      length += count;
    }
    return length;
  }

  @Override
  public void end() throws IOException {
    super.end();
    int end = correctOffset((int) lexer.end());
    offsets.setOffset(end, end);
  }

  @Override
  public void close() throws IOException {
    super.close();
    // Lucene keeps a tokenizer for each thread, so it must not hold on to the last text.
    lexer.reset("");
    longWord = null;
    hasText = false;
  }
}
