package io.lexenum.runtime;

import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Adds tokens for indentation to those of a lexer, for languages that are laid out like Python.
 *
 * <pre>{@code
 * Indenter<Kind> tokens =
 *     new Indenter<>(new KindLexer(text), Kind.NEWLINE, Kind.INDENT, Kind.DEDENT)
 *         .brackets(Kind.OPEN, Kind.CLOSE);
 * }</pre>
 *
 * <p>The enum needs a constant that matches a line break, and must skip spaces and tabs. A line
 * break inside any other token, such as a string or a skipped backslash and break, joins two lines.
 *
 * <p>Each line that holds a token ends in one newline token, which is empty if the input ends
 * without a break. Blank lines, comment lines and breaks inside brackets give none. Indents and
 * dedents are empty and stand at the line's first token or at the end of input. They always
 * balance, after errors too.
 *
 * <p>A tab has no width: a line's indentation must extend that of its block, or repeat that of an
 * open block, character for character. A form feed starts the indentation again.
 *
 * <p>From here on the indenter moves the lexer and sets its {@link Lexer#includeSkipped}. A parser
 * may still change the lexer's mode and slots, but at an indent or dedent the line's first token
 * has already been scanned. Nothing is allocated per token, only a few small objects per line.
 *
 * @param <K> the token enum
 */
public final class Indenter<K extends Enum<K>> implements Iterable<Lexeme<K>> {
  private final Lexer<K> lexer;
  private final K newline;
  private final K indent;
  private final K dedent;
  private final Set<K> openers;
  private final Set<K> closers;
  private final Set<K> comments;

  /** Constants that have come with text, and so are not the end of input. */
  private final Set<K> seen;

  private final Blocks blocks = new Blocks();
  private final Margin margin = new Margin();
  private long bracketDepth;
  private boolean lineHasToken;

  /** Until the lexer has shown that it returns line breaks, they may be among the skipped. */
  private boolean newlinesAreReturned;

  /** Whether the lexer's token still waits behind the ones made here. */
  private boolean holding;

  private @Nullable K held;

  /** Indents to give if positive, dedents if negative. */
  private int steps;

  private @Nullable K current;

  /** Whether the current token is the lexer's own, and not an empty one in front of it. */
  private boolean real;

  /**
   * Wraps a lexer that is at the start of its input.
   *
   * @param lexer the source of tokens
   * @param newline the constant that matches a line break, by {@code \r\n?|\n} for example
   * @param indent the constant to give where a block opens, which needs no pattern
   * @param dedent the constant to give where a block closes, which needs no pattern
   * @throws IllegalArgumentException if two of the constants are the same
   */
  public Indenter(Lexer<K> lexer, K newline, K indent, K dedent) {
    this.lexer = Objects.requireNonNull(lexer, "lexer");
    this.newline = Objects.requireNonNull(newline, "newline");
    this.indent = Objects.requireNonNull(indent, "indent");
    this.dedent = Objects.requireNonNull(dedent, "dedent");
    if (newline == indent || newline == dedent || indent == dedent) {
      throw new IllegalArgumentException("Newline, indent and dedent must be three constants");
    }
    openers = new HashSet<>();
    closers = new HashSet<>();
    comments = new HashSet<>();
    seen = new HashSet<>();
  }

  /**
   * Adds a pair of brackets, between which line breaks and indentation mean nothing. Brackets are
   * only counted: whether they match is for the parser to say.
   *
   * @param open the opening constant
   * @param close the closing constant, which other pairs may share
   * @return this indenter
   * @throws IllegalArgumentException if a constant already has another role
   */
  public Indenter<K> brackets(K open, K close) {
    assign(open, openers);
    assign(close, closers);
    return this;
  }

  /**
   * Adds a constant that is returned but does not make its line count. Skipped comments need no
   * mention.
   *
   * @param comment the constant
   * @return this indenter
   * @throws IllegalArgumentException if it already has another role
   */
  public Indenter<K> comments(K comment) {
    assign(comment, comments);
    return this;
  }

  private void assign(K kind, Set<K> role) {
    boolean layout = kind == newline || kind == indent || kind == dedent;
    boolean taken = openers.contains(kind) || closers.contains(kind) || comments.contains(kind);
    if (layout || (taken && !role.contains(kind))) {
      throw new IllegalArgumentException(kind.name() + " already has another role");
    }
    role.add(kind);
  }

  /**
   * Moves to the next token.
   *
   * @return its constant; at the end what the lexer gives there, again and again
   * @throws LexException if the lexer throws it, or if a line's indentation fits no open block. The
   *     next call goes on, with that line in the outermost of the blocks that it broke out of
   * @throws UncheckedIOException if the stream fails. The next call tries again
   */
  public @Nullable K next() {
    current = null;
    real = false;
    if (!holding) {
      held = seek(margin);
      holding = true;
      if (atEnd()) {
        steps = -blocks.closeAll();
      } else if (startsLine(held)) {
        lineHasToken = true;
        String fault = blocks.faultOf(margin.text);
        steps = blocks.moveTo(margin.text);
        if (fault != null) {
          throw lexer.errorHere(fault);
        }
      }
    }
    current = upcoming();
    if (lineHasToken && atEnd()) {
      lineHasToken = false;
    } else if (steps != 0) {
      steps -= Integer.signum(steps);
    } else {
      release();
    }
    return current;
  }

  /** Moves the lexer to the next token that is passed on, measuring the margin on the way. */
  private @Nullable K seek(Margin measured) {
    while (true) {
      lexer.includeSkipped(measured.growing || !newlinesAreReturned);
      K kind;
      try {
        kind = lexer.next();
      } catch (LexException e) {
        measured.growing = false;
        throw e;
      }
      if (atEnd()) {
        return kind;
      }
      if (kind == newline) {
        newlinesAreReturned |= !lexer.isSkipped();
        if (endsLine()) {
          return kind;
        }
        if (!lineHasToken) {
          measured.restart(lexer);
        }
      } else if (lexer.isSkipped()) {
        measured.extend(lexer);
      } else {
        if (comments.contains(kind)) {
          measured.extend(lexer);
        } else {
          measured.growing = false;
        }
        seen.add(kind);
        return kind;
      }
    }
  }

  /** Only the end of input is empty. */
  private boolean atEnd() {
    return lexer.length() == 0;
  }

  private boolean endsLine() {
    return lineHasToken && bracketDepth == 0;
  }

  private boolean startsLine(@Nullable K kind) {
    return !lineHasToken && !comments.contains(kind);
  }

  private @Nullable K upcoming() {
    return lineHasToken && atEnd() ? newline : afterSteps(steps, held);
  }

  private @Nullable K afterSteps(int count, @Nullable K kind) {
    return count > 0 ? indent : count < 0 ? dedent : kind;
  }

  private void release() {
    holding = false;
    real = true;
    if (held == newline) {
      lineHasToken = false;
      margin.restart(lexer);
    } else if (openers.contains(held)) {
      bracketDepth++;
    } else if (closers.contains(held) && bracketDepth > 0) {
      bracketDepth--;
    }
  }

  /**
   * Looks at the next token. The current token, and the lexer's mode and slots, stay as they are.
   *
   * @return what {@link #next()} will return
   * @throws LexException if that is what {@link #next()} will throw
   */
  public @Nullable K peek() {
    if (holding) {
      return upcoming();
    }
    if (lineHasToken && newlinesAreReturned) {
      K kind = lexer.includeSkipped(false).peek();
      if (kind == newline ? endsLine() : seen.contains(kind)) {
        return kind;
      }
    }
    try (Checkpoint here = lexer.checkpoint()) {
      try {
        return explore();
      } finally {
        lexer.restore(here);
      }
    }
  }

  /** Finds what {@link #next()} will give, moving nothing but the lexer. */
  private @Nullable K explore() {
    Margin measured = margin.copy();
    K kind = seek(measured);
    if (atEnd()) {
      return lineHasToken ? newline : afterSteps(-blocks.depth(), kind);
    }
    if (!startsLine(kind)) {
      return kind;
    }
    String fault = blocks.faultOf(measured.text);
    if (fault != null) {
      throw lexer.errorHere(fault);
    }
    return afterSteps(blocks.stepsTo(measured.text), kind);
  }

  /**
   * What the current token matched.
   *
   * @return the text, which is empty for a token that the indenter made
   */
  public String text() {
    return real ? lexer.text() : "";
  }

  /**
   * Where the current token starts.
   *
   * @return an offset, as {@link Lexer#start()} counts it
   */
  public long start() {
    return lexer.start();
  }

  /**
   * Where the current token ends.
   *
   * @return the offset after its last unit
   */
  public long end() {
    return start() + length();
  }

  /**
   * The length of the current token.
   *
   * @return {@code end() - start()}
   */
  public int length() {
    return real ? lexer.length() : 0;
  }

  /**
   * The line where the current token starts.
   *
   * @return a number from 1
   */
  public int line() {
    return lexer.line();
  }

  /**
   * The column where the current token starts.
   *
   * @return a number from 1, counting code points
   */
  public int column() {
    return lexer.column();
  }

  /**
   * The current token as a value.
   *
   * @return its constant, text and place
   * @throws IllegalStateException unless the last call of {@link #next()} returned a constant
   */
  public Lexeme<K> lexeme() {
    if (current == null) {
      throw new IllegalStateException("There is no current token: next() has not returned one");
    }
    return new Lexeme<>(current, text(), start(), end(), line(), column());
  }

  /**
   * Explains an {@code @Unmatched} token.
   *
   * @return what would have been thrown for the current token, or null if it matched
   */
  public @Nullable LexException error() {
    return real ? lexer.error() : null;
  }

  /**
   * Makes an error for a parser to throw, which points at the current token.
   *
   * @param reason what is wrong
   * @return an exception with the place, the line and a caret
   */
  public LexException errorHere(String reason) {
    return lexer.errorHere(reason);
  }

  /**
   * Takes the remaining tokens one by one. The end of input is not among them.
   *
   * @return an iterator that moves this indenter
   */
  @Override
  public Iterator<Lexeme<K>> iterator() {
    return Spliterators.iterator(new Remaining());
  }

  /**
   * Takes the remaining tokens as a stream. The end of input is not among them.
   *
   * @return a lazy stream that moves this indenter
   */
  public Stream<Lexeme<K>> stream() {
    return StreamSupport.stream(new Remaining(), false);
  }

  private final class Remaining extends Spliterators.AbstractSpliterator<Lexeme<K>> {
    Remaining() {
      super(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL);
    }

    @Override
    public boolean tryAdvance(Consumer<? super Lexeme<K>> action) {
      next();
      if (real && atEnd()) {
        return false;
      }
      action.accept(lexeme());
      return true;
    }
  }
}
