package io.lexenum.runtime;

import io.lexenum.runtime.internal.layout.Layout;
import io.lexenum.runtime.internal.layout.Roles;
import io.lexenum.runtime.internal.layout.Roles.Role;
import io.lexenum.runtime.internal.tokens.ScannedToken;
import io.lexenum.runtime.internal.tokens.TokenQueue;
import java.util.Iterator;
import java.util.Objects;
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
 * <p>A line whose indentation fits no open block is a {@link LexException}. The next call goes on,
 * with that line in the outermost of the blocks that it broke out of.
 *
 * <p>From here on the indenter moves the lexer and sets its {@link Lexer#includeSkipped}. A parser
 * may still change the lexer's mode and slots, but at an indent or dedent the line's first token
 * has already been scanned. Nothing is allocated per token, only a few small objects per line.
 *
 * @param <K> the token enum
 */
@SuppressWarnings("EnumOrdinal") // The lexer's tables were generated from this very enum.
public final class Indenter<K extends Enum<K>> implements TokenReader<K> {
  private static final long NOT_PEEKING = -1;

  private final Lexer<K> lexer;
  private final Roles roles;
  private final Layout layout;

  /**
   * Where peeking stands: after the last peeked step, or within the next if a stream has failed.
   * Each such step is one token in the lexer's queue, which holds the layout after it.
   */
  private final Layout ahead;

  /** The version of the lexer's queue that those belong to. Steering the lexer changes it. */
  private long queueVersion = NOT_PEEKING;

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
    Objects.requireNonNull(newline, "newline");
    Objects.requireNonNull(indent, "indent");
    Objects.requireNonNull(dedent, "dedent");
    if (newline == indent || newline == dedent || indent == dedent) {
      throw new IllegalArgumentException("Newline, indent and dedent must be three constants");
    }
    int count = lexer.automaton.constants.length;
    roles = new Roles(count, newline.ordinal(), indent.ordinal(), dedent.ordinal());
    layout = new Layout(roles);
    ahead = layout.copy();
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
    assign(open, Role.OPENER);
    assign(close, Role.CLOSER);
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
    assign(comment, Role.COMMENT);
    return this;
  }

  private void assign(K kind, Role role) {
    if (!roles.assign(kind.ordinal(), role)) {
      throw new IllegalArgumentException(kind.name() + " already has another role");
    }
    queueVersion = NOT_PEEKING;
  }

  @Override
  public @Nullable K next() {
    TokenQueue queue = lexer.tokenizer().queue;
    if (queue.version != queueVersion) {
      lexer.forgetPeeked();
    } else if (queue.size() > 0) {
      layout.copyFrom(stepOf(queue.get(0)));
      ScannedToken token = lexer.takeToken();
      queueVersion = queue.version;
      return kindOrThrow(layout, token);
    } else {
      layout.copyFrom(ahead);
    }
    queueVersion = NOT_PEEKING;
    for (layout.beginStep(); layout.needsToken(); ) {
      lexer.includeSkipped = layout.needsSkippedTokens();
      layout.offer(lexer.takeToken(), lexer.input.window);
    }
    layout.finishStep();
    return kindOrThrow(layout, lexer.current());
  }

  private static Layout stepOf(ScannedToken token) {
    return (Layout) Objects.requireNonNull(token.layout);
  }

  private @Nullable K kindOrThrow(Layout step, ScannedToken token) {
    if (step.fault != null) {
      throw LexException.at(lexer.input, token.start, step.fault);
    }
    return step.lexerThrew ? lexer.kindOrThrow(token) : lexer.automaton.constantOf(step.ordinal);
  }

  @Override
  public @Nullable K peek() {
    return peek(0);
  }

  @Override
  public @Nullable K peek(int distance) {
    PeekingScanner.require(tryPeekAt(Checks.distance(distance)));
    TokenQueue queue = lexer.queue();
    ScannedToken token = queue.get(Math.min(distance, queue.size() - 1));
    return kindOrThrow(stepOf(token), token);
  }

  /**
   * Tells whether the input that was fed to the lexer decides {@link #next()}.
   *
   * @return true if there is a token to take, or an error
   * @throws IllegalStateException for a lexer that is not from {@code pushedUtf8()}
   */
  public boolean ready() {
    lexer.pushed();
    return tryPeekAt(0);
  }

  private boolean tryPeekAt(int distance) {
    if (lexer.tokenizer().queue.version != queueVersion) {
      lexer.forgetPeeked();
      ahead.copyFrom(layout);
    }
    TokenQueue queue = lexer.queue();
    boolean decided = true;
    try {
      while (decided
          && queue.size() <= distance
          && (queue.size() == 0 || !stepOf(queue.last()).isLast())) {
        decided = tryPeekOneMore(queue);
      }
      return decided;
    } finally {
      queueVersion = queue.version;
    }
  }

  private boolean tryPeekOneMore(TokenQueue queue) {
    ahead.beginStep();
    if (!ahead.needsToken()) {
      // The step stands at the same token as the one before.
      lexer.spareToken().copyFrom(queue.size() > 0 ? queue.last() : lexer.current());
      queue.add();
    }
    while (ahead.needsToken()) {
      lexer.includeSkipped = ahead.needsSkippedTokens();
      if (!lexer.tryPeekFurther()) {
        return false;
      }
      ahead.offer(queue.last(), lexer.input.window);
      if (ahead.needsToken()) {
        queue.removeLast();
      }
    }
    ahead.finishStep();
    ScannedToken token = queue.last();
    token.layout = token.layout == null ? ahead.copy() : stepOf(token).copyFrom(ahead);
    return true;
  }

  @Override
  public boolean accept(K kind) {
    Objects.requireNonNull(kind, "kind");
    boolean found = peek() == kind;
    if (found) {
      next();
    }
    return found;
  }

  @Override
  public void expect(K kind) {
    if (!accept(kind)) {
      ScannedToken token = lexer.queue().get(0);
      Layout step = stepOf(token);
      long end = step.real ? token.end : token.start;
      throw lexer.unexpected(kind, step.real ? token.tag : step.ordinal, token.start, end);
    }
  }

  @Override
  public @Nullable K kind() {
    return lexer.automaton.constantOf(layout.ordinal);
  }

  @Override
  public String text() {
    return layout.real ? lexer.text() : "";
  }

  @Override
  public CharSequence textView() {
    return layout.real ? lexer.textView() : "";
  }

  @Override
  public @Nullable Object value() {
    return layout.real ? lexer.value() : null;
  }

  @Override
  public int copyText(char[] to, int at) {
    return layout.real ? lexer.copyText(to, at) : 0;
  }

  @Override
  public boolean textEquals(CharSequence text) {
    return layout.real ? lexer.textEquals(text) : text.length() == 0;
  }

  @Override
  public long start() {
    return lexer.start();
  }

  @Override
  public long end() {
    return start() + length();
  }

  @Override
  public int length() {
    return layout.real ? lexer.length() : 0;
  }

  @Override
  public int line() {
    return lexer.line();
  }

  @Override
  public int column() {
    return lexer.column();
  }

  @Override
  public int endLine() {
    return layout.real ? lexer.endLine() : line();
  }

  @Override
  public int endColumn() {
    return layout.real ? lexer.endColumn() : column();
  }

  @Override
  public Lexeme<K> lexeme() {
    return Lexeme.ofCurrent(kind(), text(), start(), end(), line(), column(), value());
  }

  @Override
  public @Nullable LexException error() {
    return layout.real ? lexer.error() : null;
  }

  @Override
  public LexException errorHere(String reason) {
    return lexer.errorHere(reason);
  }

  @Override
  public Checkpoint checkpoint() {
    return new Checkpoint(this, lexer.input, lexer.currentWithState(), layout.copy());
  }

  @Override
  public void restore(Checkpoint checkpoint) {
    checkpoint.reopenIn(this, lexer.input);
    lexer.returnTo(checkpoint.token);
    layout.copyFrom(Objects.requireNonNull(checkpoint.layout));
    queueVersion = NOT_PEEKING;
  }

  @Override
  public Iterator<Lexeme<K>> iterator() {
    return new LexemeIterator<>(this, lexer.automaton.endOfInput());
  }

  @Override
  public Stream<Lexeme<K>> stream() {
    return StreamSupport.stream(spliterator(), false);
  }
}
