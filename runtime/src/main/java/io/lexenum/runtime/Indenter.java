package io.lexenum.runtime;

import io.lexenum.runtime.internal.layout.Layout;
import io.lexenum.runtime.internal.layout.PeekedSteps;
import io.lexenum.runtime.internal.layout.Roles;
import io.lexenum.runtime.internal.layout.Roles.Role;
import io.lexenum.runtime.internal.tokens.Token;
import io.lexenum.runtime.internal.tokens.TokenQueue;
import java.util.Iterator;
import java.util.Objects;
import java.util.stream.Stream;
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
  private final Lexer<K> lexer;
  private final Roles roles;
  private final Layout layout;
  private final PeekedSteps peeked;

  /** Whether the lexer has scanned ahead for the peeked steps. */
  private boolean peeking;

  /** The version of the lexer's queue that they belong to. Steering the lexer changes it. */
  private int queueVersion;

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
    peeked = new PeekedSteps(layout);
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
    peeking = false;
  }

  @Override
  public @Nullable K next() {
    if (!isStillPeeking()) {
      lexer.forgetPeeked();
    } else if (peeked.size() > 0) {
      if (layout.copyFrom(peeked.removeFirst()).tookToken) {
        lexer.takeToken();
        queueVersion = lexer.queue().version;
      }
      return kindOrThrow(layout, lexer.current());
    } else {
      layout.copyFrom(peeked.head);
    }
    peeking = false;
    for (layout.beginStep(); layout.needsToken(); ) {
      lexer.setIncludeSkipped(layout.needsSkippedTokens());
      layout.offer(lexer.takeToken(), lexer.input.window);
    }
    layout.finishStep();
    return kindOrThrow(layout, lexer.current());
  }

  private boolean isStillPeeking() {
    return peeking && lexer.queue().version == queueVersion;
  }

  private @Nullable K kindOrThrow(Layout step, Token token) {
    if (step.fault != null) {
      throw LexException.at(lexer.input, token.start, step.fault);
    }
    return step.lexerThrew ? lexer.kindOrThrow(token) : lexer.automaton.constant(step.ordinal);
  }

  @Override
  public @Nullable K peek() {
    return peek(0);
  }

  @Override
  public @Nullable K peek(int distance) {
    if (distance < 0) {
      throw new IllegalArgumentException("Negative distance: " + distance);
    }
    if (!isStillPeeking()) {
      lexer.forgetPeeked();
      peeked.restartAfter(layout);
      peeking = true;
    }
    try {
      while (peeked.size() <= distance && !peeked.isClosed()) {
        peekOneMore();
      }
    } finally {
      queueVersion = lexer.queue().version;
    }
    // Only the last step can be an error, and it is about the last token.
    TokenQueue tokens = lexer.queue();
    return kindOrThrow(
        peeked.get(Math.min(distance, peeked.size() - 1)),
        tokens.size() > 0 ? tokens.last() : lexer.current());
  }

  private void peekOneMore() {
    Layout head = peeked.head;
    for (head.beginStep(); head.needsToken(); ) {
      lexer.setIncludeSkipped(head.needsSkippedTokens());
      if (!head.offer(lexer.enqueue(), lexer.input.window)) {
        lexer.queue().removeLast();
      }
    }
    head.finishStep();
    peeked.addHead();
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
      Layout step = peeked.get(0);
      Token token = step.tookToken ? lexer.queue().get(0) : lexer.current();
      throw lexer.unexpected(kind, step.real ? token : Token.emptyAt(token.start, step.ordinal));
    }
  }

  @Override
  public @Nullable K kind() {
    return lexer.automaton.constant(layout.ordinal);
  }

  @Override
  public String text() {
    return layout.real ? lexer.text() : "";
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
    return Lexeme.ofCurrent(kind(), text(), start(), end(), line(), column());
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
    peeking = false;
  }

  @Override
  public Iterator<Lexeme<K>> iterator() {
    return new LexemeIterator<>(this, lexer.automaton.endOfInput());
  }

  @Override
  public Stream<Lexeme<K>> stream() {
    return LexemeIterator.stream(iterator());
  }
}
