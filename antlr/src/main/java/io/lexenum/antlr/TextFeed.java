package io.lexenum.antlr;

import io.lexenum.runtime.LexException;
import io.lexenum.runtime.Lexer;
import java.util.function.Function;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;
import org.antlr.v4.runtime.misc.Utils;
import org.jspecify.annotations.Nullable;

/** Feeds from a whole text, which lets it recover from errors as ANTLR's lexer does. */
final class TextFeed<K extends Enum<K>> extends Feed<K> {
  private final CharStream input;

  /** It stands at {@link #reached}. */
  private final StreamCopy copy;

  TextFeed(
      TokenMapping<K> mapping,
      CharStream input,
      Function<CharSequence, ? extends Lexer<K>> newLexer) {
    this(mapping, input, copyOf(input), newLexer);
  }

  private TextFeed(
      TokenMapping<K> mapping,
      CharStream input,
      StreamCopy copy,
      Function<CharSequence, ? extends Lexer<K>> newLexer) {
    super(mapping, newLexer.apply(copy.text).includeSkipped(mapping.hidesAny()));
    this.input = input;
    this.copy = copy;
    reached.index = input.index();
  }

  private static StreamCopy copyOf(CharStream input) {
    // A token needs the size for its text, so a stream that has none is to throw now.
    input.size();
    StreamCopy copy = new StreamCopy(true);
    copy.moveTo(input);
    return copy;
  }

  @Override
  void reachToken() {
    int start = (int) lexer.start();
    int end = (int) lexer.end();
    if (end > copy.lineEnd || copy.hasPairs) {
      countTo(start);
      position.copyFrom(reached);
      countTo(end);
      return;
    }
    position.copyFrom(reached);
    position.advance(start - copy.offset);
    reached.advance(end - copy.offset);
    copy.standAt(end, reached.index);
  }

  private void countTo(int offset) {
    while (copy.lineEnd < offset) {
      reached.endLineAfter(copy.symbolsTo(copy.lineEnd));
      copy.standAt(copy.lineEnd + 1, reached.index);
    }
    reached.advance(copy.symbolsTo(offset));
    copy.standAt(offset, reached.index);
  }

  @Override
  String recover(LexException error) {
    if (!error.noPatternMatched()) {
      reachToken();
      return error.reason();
    }
    countTo((int) lexer.start());
    position.copyFrom(reached);
    // ANTLR drops all that it read, with the code point that did not fit.
    countTo((int) error.breakOffset());
    int resume = copy.offset < copy.text.length() ? copy.offsetOf(reached.index + 1) : copy.offset;
    if (resume > lexer.end()) {
      lexer.reset(copy.text, resume, lexer.state());
    }
    // The message quotes the stream's own text, which may differ from what was matched.
    int last = resume > copy.offset ? reached.index : reached.index - 1;
    String dropped = input.getText(Interval.of(position.index, last));
    return "token recognition error at: '" + Utils.escapeWhitespace(dropped, false) + "'";
  }

  @Override
  @Nullable String text() {
    return null;
  }

  @Override
  CharStream input() {
    return input;
  }
}
