package io.lexenum.runtime.internal.layout;

import static io.lexenum.runtime.internal.automaton.TokenSet.NONE;

import io.lexenum.runtime.internal.input.Window;
import io.lexenum.runtime.internal.layout.Roles.Role;
import io.lexenum.runtime.internal.tokens.ScannedToken;
import org.jspecify.annotations.Nullable;

/**
 * Where the indentation layer stands: its current token, and all that decides the following ones. A
 * peek or a checkpoint is a copy of it.
 *
 * <p>A step is {@link #beginStep}, then {@link #offer} while {@link #needsToken}, then {@link
 * #finishStep}. A token of the lexer is <i>held</i> while the tokens made here go before it.
 */
public final class Layout {
  /** The ordinal of the current token, or {@code NONE}. */
  public int ordinal = NONE;

  /** Whether the current token is the lexer's own, and not an empty one in front of it. */
  public boolean real;

  /** Whether the step ends in the lexer's error. */
  public boolean lexerThrew;

  /** Why the step ends in an error of indentation, if it does. */
  public @Nullable String fault;

  private Roles roles;
  private final Margin margin = new Margin();
  private Blocks blocks = Blocks.NONE;
  private long bracketDepth;
  private boolean lineHasToken;

  /** Until the lexer has shown that it returns line breaks, they may be among the skipped. */
  private boolean newlinesAreReturned;

  private boolean holding;
  private int held;
  private boolean heldIsEnd;

  /** Indents to give if positive, dedents if negative. */
  private int steps;

  public Layout(Roles roles) {
    this.roles = roles;
  }

  public Layout copy() {
    return new Layout(roles).copyFrom(this);
  }

  public Layout copyFrom(Layout other) {
    roles = other.roles;
    ordinal = other.ordinal;
    real = other.real;
    lexerThrew = other.lexerThrew;
    fault = other.fault;
    margin.copyFrom(other.margin);
    blocks = other.blocks;
    bracketDepth = other.bracketDepth;
    lineHasToken = other.lineHasToken;
    newlinesAreReturned = other.newlinesAreReturned;
    holding = other.holding;
    held = other.held;
    heldIsEnd = other.heldIsEnd;
    steps = other.steps;
    return this;
  }

  public boolean isEnd() {
    return real && heldIsEnd;
  }

  /** Whether nothing can be seen past this step. */
  public boolean isLast() {
    return isEnd() || lexerThrew || fault != null;
  }

  public void beginStep() {
    ordinal = NONE;
    real = false;
    lexerThrew = false;
    fault = null;
  }

  public boolean needsToken() {
    return !holding && !lexerThrew;
  }

  public boolean needsSkippedTokens() {
    return margin.growing || !newlinesAreReturned;
  }

  /** Looks at the lexer's next token. If it still needs one then, that was dropped. */
  public void offer(ScannedToken token, Window window) {
    if (token.isThrown()) {
      margin.growing = false;
      lexerThrew = true;
    } else if (token.isEnd()) {
      hold(token);
      moveTo(Blocks.NONE);
    } else if (token.ordinal() == roles.newline) {
      offerLineBreak(token, window);
    } else if (token.isSkipped()) {
      margin.extend(token.start, token.end, window);
    } else if (roles.of(token.ordinal()) == Role.COMMENT) {
      margin.extend(token.start, token.end, window);
      hold(token);
    } else {
      margin.growing = false;
      hold(token);
      startLine();
    }
  }

  private void offerLineBreak(ScannedToken token, Window window) {
    newlinesAreReturned |= !token.isSkipped();
    if (lineHasToken && bracketDepth == 0) {
      hold(token);
      lineHasToken = false;
    }
    if (!lineHasToken) {
      margin.restart(token, window);
    }
  }

  private void hold(ScannedToken token) {
    holding = true;
    held = token.ordinal();
    heldIsEnd = token.isEnd();
  }

  private void startLine() {
    if (!lineHasToken) {
      lineHasToken = true;
      fault = blocks.faultOf(margin.text());
      moveTo(blocks.at(margin.text()));
    }
  }

  private void moveTo(Blocks newBlocks) {
    steps = newBlocks.depth - blocks.depth;
    blocks = newBlocks;
  }

  public void finishStep() {
    if (lexerThrew || fault != null) {
      return;
    }
    if (heldIsEnd && lineHasToken) {
      lineHasToken = false;
      ordinal = roles.newline;
    } else if (steps != 0) {
      ordinal = steps > 0 ? roles.indent : roles.dedent;
      steps -= Integer.signum(steps);
    } else {
      release();
    }
  }

  private void release() {
    holding = false;
    real = true;
    ordinal = held;
    if (roles.of(held) == Role.OPENER) {
      bracketDepth++;
    } else if (roles.of(held) == Role.CLOSER && bracketDepth > 0) {
      bracketDepth--;
    }
  }
}
