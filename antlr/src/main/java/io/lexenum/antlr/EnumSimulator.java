package io.lexenum.antlr;

import io.lexenum.runtime.LexException;
import io.lexenum.runtime.Lexer;
import io.lexenum.runtime.LexerState;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.LexerNoViableAltException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.UnbufferedCharStream;
import org.antlr.v4.runtime.atn.ATNConfigSet;
import org.antlr.v4.runtime.atn.LexerATNSimulator;
import org.antlr.v4.runtime.atn.PredictionContextCache;
import org.jspecify.annotations.Nullable;

/**
 * Finds the matches of an ANTLR lexer with a Lexenum lexer. That one reads a copy of the stream,
 * and follows wherever the grammar's code has left the stream and the mode.
 */
@SuppressWarnings({"EnumOrdinal", "ReferenceEquality"}) // The tables are by ordinal.
final class EnumSimulator<K extends Enum<K>, L extends Lexer<K>> extends LexerATNSimulator {
  private static final int UNKNOWN = -1;

  private final LexerRules<K, L> rules;
  private final ObjIntConsumer<K> afterMatch;
  private final StreamCopy copy;
  private final InterpretedRules.@Nullable Matcher interpreted;
  private @Nullable LexerState initialState;

  /** It is made for the first text, before any use. */
  @SuppressWarnings("NullAway.Init")
  private L lexer;

  /** The index of the stream at which the lexer stands. */
  private int lexerIndex = UNKNOWN;

  private int lexerMode;
  private boolean hasPatterns = true;

  EnumSimulator(
      LexerRules<K, L> rules, org.antlr.v4.runtime.Lexer owner, ObjIntConsumer<K> afterMatch) {
    super(owner, rules.handOver, rules.handOverCache, (PredictionContextCache) null);
    this.rules = rules;
    this.afterMatch = afterMatch;
    copy = new StreamCopy(rules.surrogatesDiffer);
    interpreted = rules.interpreted == null ? null : rules.interpreted.new Matcher(owner);
    if (owner._input instanceof UnbufferedCharStream) {
      // We read it to its end. Without a mark it would shift all of that after each token.
      owner._input.mark();
    }
  }

  @Override
  public int match(CharStream input, int mode) {
    this.mode = mode;
    startIndex = input.index();
    if (startIndex != lexerIndex || !copy.isOf(input)) {
      follow(input);
    }
    if (mode != lexerMode) {
      enter(mode);
    }
    K rule = hasPatterns ? lexer.next() : null;
    if (rule == null
        || rule == rules.unmatched
        || (interpreted != null && interpreted.mayMatch(mode, copy.text, copy.offset))) {
      return contest(input, rule == rules.unmatched ? null : rule);
    }
    take(input, (int) lexer.end());
    return finish(rule);
  }

  private void follow(CharStream input) {
    if (copy.moveTo(input)) {
      if (lexer == null) {
        lexer = rules.newLexer.apply(copy.text);
      } else {
        lexer.reset(copy.text);
      }
      if (rules.predicates != null) {
        lexer.set(rules.predicates, this::holds);
      }
    } else {
      lexer.reset(copy.text, copy.offset, initialState());
    }
    lexerIndex = startIndex;
    lexerMode = 0;
    hasPatterns = true;
  }

  /** Only a lexer that has to be moved needs it. */
  private LexerState initialState() {
    if (initialState == null) {
      enter(0);
      initialState = lexer.state();
    }
    return initialState;
  }

  private void enter(int newMode) {
    Consumer<L> entry = rules.entries.get(newMode);
    if (entry != null) {
      entry.accept(lexer);
    }
    hasPatterns = entry != null;
    lexerMode = newMode;
  }

  /** Moves on to where the lexer's match ends. */
  private void take(CharStream input, int end) {
    lexerIndex = startIndex + copy.symbolsTo(end);
    advance(input, end, lexerIndex);
    copy.standAt(end, lexerIndex);
  }

  /** Moves the stream, the line and the column from the start of the match to a place after it. */
  private void advance(CharStream input, int offset, int index) {
    LexerATNSimulator counter = recog.getInterpreter();
    if (counter != this) {
      // It may count in a way of its own.
      for (int left = index - startIndex; left > 0; left--) {
        counter.consume(input);
      }
      return;
    }
    input.seek(index);
    charPositionInLine += index - startIndex;
    if (copy.lineEnd < offset) {
      countLines(offset);
    }
  }

  private void countLines(int offset) {
    int lineStart = 0;
    for (int at = copy.lineEnd; at < offset; at = copy.lineEndFrom(lineStart)) {
      line++;
      lineStart = at + 1;
    }
    charPositionInLine = copy.symbolsBetween(lineStart, offset);
  }

  private int finish(K rule) {
    afterMatch.accept(rule, startIndex);
    return give(rules.types[rule.ordinal()]);
  }

  /** Another interpreter has called us from an action, and so cannot pass a result on. */
  private int give(int type) {
    if (recog.getInterpreter() != this && recog._type == Token.INVALID_TYPE) {
      recog._type = type;
    }
    return type;
  }

  /** Lets the interpreted rules compete with the lexer's match, if it has one. */
  private int contest(CharStream input, @Nullable K rule) {
    int end = rule == null ? copy.offset : (int) lexer.end();
    int index = startIndex + copy.symbolsTo(end);
    lexerIndex = UNKNOWN;
    if (interpreted != null) {
      interpreted.run(input, mode);
      if (interpreted.beats(rule == null ? UNKNOWN : index, rule == null ? 0 : rule.ordinal())) {
        return finish(rules.constants.get(interpreted.take(input)));
      }
    }
    if (rule != null) {
      take(input, end);
      return finish(rule);
    } else if (copy.offset == copy.text.length()) {
      return give(Token.EOF);
    }
    throw noMatch(input);
  }

  /** ANTLR stands at the first symbol that no rule could take. */
  private LexerNoViableAltException noMatch(CharStream input) {
    LexException error = hasPatterns ? lexer.error() : null;
    int offset = error == null ? copy.offset : (int) error.breakOffset();
    if (interpreted != null) {
      offset = Math.max(offset, copy.offsetOf(interpreted.reached));
    }
    advance(input, offset, startIndex + copy.symbolsTo(offset));
    return new LexerNoViableAltException(recog, input, startIndex, new ATNConfigSet());
  }

  /** Asks a predicate with the stream, the line and the column so many chars into the match. */
  private boolean holds(int predicate, int chars) {
    CharStream input = recog._input;
    LexerATNSimulator counter = recog.getInterpreter();
    int startLine = counter.getLine();
    int startColumn = counter.getCharPositionInLine();
    int offset = copy.offset + chars;
    // If the predicate throws, the lexer goes on after the match.
    lexerIndex = UNKNOWN;
    try {
      advance(input, offset, startIndex + copy.symbolsTo(offset));
      return recog.sempred(null, UNKNOWN, predicate);
    } finally {
      input.seek(startIndex);
      counter.setLine(startLine);
      counter.setCharPositionInLine(startColumn);
    }
  }

  @Override
  public void reset() {
    super.reset();
    copy.forget();
  }

  @Override
  public void clearDFA() {
    if (interpreted != null) {
      interpreted.clearDFA();
    }
  }
}
