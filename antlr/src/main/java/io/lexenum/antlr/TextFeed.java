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
  private final String text;

  /** Whether some code point takes two chars, so that they have to be counted. */
  private final boolean hasPairs;

  /** The index in the text of {@link #reached}. */
  private int counted;

  /** The index of the first line feed from there on, or the length of the text. */
  private int lineEnd;

  TextFeed(
      TokenMapping<K> mapping,
      CharStream input,
      Function<CharSequence, ? extends Lexer<K>> newLexer) {
    this(mapping, input, StreamText.remaining(input), newLexer);
  }

  private TextFeed(
      TokenMapping<K> mapping,
      CharStream input,
      String text,
      Function<CharSequence, ? extends Lexer<K>> newLexer) {
    super(mapping, newLexer.apply(text).includeSkipped(mapping.hidesAny()));
    this.input = input;
    this.text = text;
    reached.index = input.index();
    hasPairs = text.length() != input.size() - input.index();
    lineEnd = lineEndFrom(0);
  }

  @Override
  void reachToken() {
    int start = (int) lexer.start();
    int end = (int) lexer.end();
    if (end > lineEnd || hasPairs) {
      countTo(start);
      position.copyFrom(reached);
      countTo(end);
      return;
    }
    position.copyFrom(reached);
    position.advance(start - counted);
    reached.advance(end - counted);
    counted = end;
  }

  private void countTo(int index) {
    while (lineEnd < index) {
      reached.endLineAfter(codePointsTo(lineEnd));
      counted = lineEnd + 1;
      lineEnd = lineEndFrom(counted);
    }
    reached.advance(codePointsTo(index));
    counted = index;
  }

  private int codePointsTo(int index) {
    return hasPairs ? text.codePointCount(counted, index) : index - counted;
  }

  private int lineEndFrom(int index) {
    int found = text.indexOf('\n', index);
    return found < 0 ? text.length() : found;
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
    int resume = counted < text.length() ? text.offsetByCodePoints(counted, 1) : counted;
    if (resume > lexer.end()) {
      lexer.reset(text, resume, lexer.state());
    }
    // The message quotes the stream's own text, which may differ from what was matched.
    int last = resume > counted ? reached.index : reached.index - 1;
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
