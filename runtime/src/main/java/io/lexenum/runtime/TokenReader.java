package io.lexenum.runtime;

import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a parser reads its tokens from: a {@link Lexer}, or an {@link Indenter} around one.
 *
 * <p>A reader has a <i>current token</i>, the one that {@link #next()} took last. The methods for
 * text and places describe that token, and a peek never changes it.
 *
 * <p>Do not implement this interface: later releases may add to it.
 *
 * @param <K> the token enum
 */
public interface TokenReader<K extends Enum<K>> extends Iterable<Lexeme<K>> {
  /**
   * Moves to the next token.
   *
   * @return its constant; at the end the {@code @EndOfInput} constant or null, again and again
   * @throws LexException for input that no pattern matches, if there is no {@code @Unmatched}
   *     constant; past a limit; and for bad indentation. The next call goes on after that input
   * @throws UncheckedIOException if the stream fails. The next call tries the same token again
   */
  @Nullable K next();

  /**
   * Looks at the next token. The current token, the mode and the slots stay as they are until
   * {@link #next()} takes it. If the mode or a slot is changed before that, it is scanned afresh.
   *
   * @return what {@link #next()} will return
   * @throws LexException if that is what {@link #next()} will throw
   */
  @Nullable K peek();

  /**
   * Looks further ahead. Each token is scanned once, and its callback runs once, however often it
   * is looked at.
   *
   * @param distance how many tokens to look past, so that {@code peek(0)} is {@code peek()}
   * @return what {@link #next()} will return after that many calls
   * @throws LexException if one of those calls will throw it
   */
  @Nullable K peek(int distance);

  /**
   * Takes the next token if it is of a kind.
   *
   * @param kind the constant
   * @return whether it was. If not, nothing has changed
   */
  boolean accept(K kind);

  /**
   * Takes the next token, which must be of a kind.
   *
   * @param kind the constant
   * @throws LexException if it is another, which then stays next. The error points at it, and says
   *     for example: {@code expected ')' but found NAME "x"}
   */
  void expect(K kind);

  /**
   * Which token is current.
   *
   * @return what {@link #next()} returned last; null before that, and after it has thrown
   */
  @Nullable K kind();

  /**
   * What the current token matched. Malformed UTF-8 reads as U+FFFD.
   *
   * @return the text. It is empty before the first token, at the end, and for an indent or dedent
   */
  String text();

  /**
   * The text as chars, from UTF-8 too, without making a {@code String}.
   *
   * @return a view that is valid until this reader moves on
   */
  default CharSequence textView() {
    return text();
  }

  /**
   * What a callback gave the current token with {@link Cursor#setValue}.
   *
   * @return the value, or null
   */
  default @Nullable Object value() {
    return null;
  }

  /**
   * Copies the current token's text without making a {@code String}.
   *
   * @param to an array, in which {@link #length()} chars are always room enough
   * @param at the index for the first char
   * @return the number of chars
   * @throws IndexOutOfBoundsException if they do not fit
   */
  int copyText(char[] to, int at);

  /**
   * Compares the current token's text without making a {@code String}.
   *
   * @param text what to compare it with
   * @return whether the two have the same chars
   */
  boolean textEquals(CharSequence text);

  /**
   * Where the current token starts.
   *
   * @return an offset in chars, or in bytes for UTF-8; for a range of an array, an index into it
   */
  long start();

  /**
   * Where the current token ends.
   *
   * @return the offset after its last unit
   */
  long end();

  /**
   * The length of the current token.
   *
   * @return {@code end() - start()}
   */
  int length();

  /**
   * The line where the current token starts. Only {@code \n}, {@code \r\n} and {@code \r} end one.
   *
   * @return a number from 1, which stops at {@link Integer#MAX_VALUE}
   */
  int line();

  /**
   * The column where the current token starts.
   *
   * @return a number from 1, which stops at {@link Integer#MAX_VALUE}. It counts code points,
   *     unless {@link Lexer#columns} or {@link Lexer#tabWidth} says otherwise
   */
  int column();

  /**
   * The line of the place just after the current token. After a line break that is the next line.
   *
   * @return a number as {@link #line()} gives it
   * @throws UncheckedIOException if the token ends in {@code \r}, and the stream fails to tell
   *     whether {@code \n} follows
   */
  int endLine();

  /**
   * The column of the place just after the current token.
   *
   * @return a number as {@link #column()} gives it
   * @throws UncheckedIOException as {@link #endLine()} does
   */
  int endColumn();

  /**
   * The current token as a value.
   *
   * @return its constant, text and place
   * @throws IllegalStateException if {@link #kind()} is null
   */
  Lexeme<K> lexeme();

  /**
   * Explains an {@code @Unmatched} token.
   *
   * @return what would have been thrown for the current token, or null if it matched
   */
  @Nullable LexException error();

  /**
   * Makes an error for a parser to throw, which points at the current token.
   *
   * @param reason what is wrong
   * @return an exception with the place, the line and a caret
   */
  LexException errorHere(String reason);

  /**
   * Marks a place to come back to: the current token, the mode stack, the slots, and for an
   * indenter its open blocks and brackets.
   *
   * @return a checkpoint, to be closed when it is no longer needed
   */
  Checkpoint checkpoint();

  /**
   * Returns to a checkpoint. The token that was current then is current again.
   *
   * @param checkpoint an open checkpoint of this reader, made since the lexer's last reset
   */
  void restore(Checkpoint checkpoint);

  /**
   * Takes the remaining tokens one by one. The end of input is not among them.
   *
   * @return an iterator that moves this reader
   */
  @Override
  Iterator<Lexeme<K>> iterator();

  /**
   * Takes the remaining tokens as {@link #iterator()} does.
   *
   * @return a spliterator that is ordered, and gives no null
   */
  @Override
  default Spliterator<Lexeme<K>> spliterator() {
    int traits = Spliterator.ORDERED | Spliterator.NONNULL;
    return Spliterators.spliteratorUnknownSize(iterator(), traits);
  }

  /**
   * Takes the remaining tokens as a stream. The end of input is not among them.
   *
   * @return a lazy stream that moves this reader
   */
  Stream<Lexeme<K>> stream();
}
