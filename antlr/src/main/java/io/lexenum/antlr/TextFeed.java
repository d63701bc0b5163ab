package io.lexenum.antlr;

import io.lexenum.runtime.LexException;
import io.lexenum.runtime.Lexer;
import java.nio.CharBuffer;
import java.util.function.Function;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;
import org.antlr.v4.runtime.misc.Utils;
import org.jspecify.annotations.Nullable;

/** Feeds from a whole text, which lets it recover from errors as ANTLR's lexer does. */
final class TextFeed<K extends Enum<K>> extends Feed<K> {
  /** Chars kept before a restart: enough for lookbehind, and for it not to look like the start. */
  private static final int CONTEXT = 4;

  private final CharStream input;
  private final String text;

  /** The index in the text of the lexer's offset 0. */
  private int base;

  /** The index in the text of {@link #position}. */
  private int counted;

  /** The index in the text of {@link #reached()}. */
  private int read;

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
    position.index = input.index();
  }

  @Override
  void reachToken() {
    int start = base + (int) lexer.start();
    position.passOver(text, counted, start);
    counted = start;
    read = start + lexer.length();
  }

  @Override
  Position reached() {
    return position.after(text, counted, read);
  }

  @Override
  String recover(LexException error) {
    if (!matchedNothing(error)) {
      return error.reason();
    }
    // ANTLR drops all that it read, with the code point that did not fit.
    int broke = base + (int) error.breakOffset();
    int resume = broke < text.length() ? text.offsetByCodePoints(broke, 1) : broke;
    if (resume > base + lexer.end()) {
      // On the rest alone, or each later error would count its line from the top again.
      base = Math.max(0, resume - CONTEXT);
      lexer.reset(CharBuffer.wrap(text, base, text.length()), resume - base, lexer.state());
    }
    read = broke;
    // The message quotes the stream's own text, which may differ from what was matched.
    int last = position.index + text.codePointCount(counted, resume) - 1;
    String dropped = input.getText(Interval.of(position.index, last));
    return "token recognition error at: '" + Utils.escapeWhitespace(dropped, false) + "'";
  }

  /** False for a token that matched and was then refused, by a callback or the mode stack. */
  private static boolean matchedNothing(LexException error) {
    Enum<?> unfinished = error.unfinished();
    return error
        .reason()
        .startsWith(unfinished == null ? "unexpected " : "unfinished " + unfinished.name() + ": ");
  }

  @Override
  int length() {
    return text.codePointCount(counted, counted + lexer.length());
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
