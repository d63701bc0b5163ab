package io.lexenum.antlr;

import static java.util.Objects.requireNonNull;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.IntStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNConfigSet;
import org.antlr.v4.runtime.atn.LexerATNSimulator;
import org.antlr.v4.runtime.atn.PredictionContextCache;
import org.antlr.v4.runtime.dfa.DFA;
import org.antlr.v4.runtime.dfa.DFAState;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/** The rules that are left to ANTLR's runtime. Their token types are the ordinals of the rules. */
final class InterpretedRules {
  private static final int ASCII = 128;

  private final ATN automaton;
  private final DFA[] cache;

  // For each mode, the symbols with which a rule can start.
  private final IntervalSet[] starts;
  private final boolean[][] asciiStarts;

  InterpretedRules(ATN automaton) {
    this.automaton = automaton;
    cache = AtnBuilder.newCache(automaton);
    starts = new IntervalSet[cache.length];
    asciiStarts = new boolean[cache.length][ASCII];
    for (int mode = 0; mode < starts.length; mode++) {
      starts[mode] = automaton.nextTokens(automaton.modeToStartState.get(mode));
      for (int symbol = 0; symbol < ASCII; symbol++) {
        asciiStarts[mode][symbol] = starts[mode].contains(symbol);
      }
    }
  }

  /** Finds the best match of these rules for one lexer, and leaves it untaken until asked. */
  final class Matcher extends LexerATNSimulator {
    /** The index of the first symbol that no rule could take. */
    int reached;

    // The best match, and the place after it.
    private @Nullable DFAState best;
    private int end;
    private int endLine;
    private int endColumn;
    private boolean endsWithEof;

    private boolean atEof;

    Matcher(Lexer owner) {
      super(owner, automaton, cache, (PredictionContextCache) null);
    }

    /** False if it is plain that no rule matches at an offset before the end of a text. */
    boolean mayMatch(int inMode, String text, int offset) {
      int first = text.codePointAt(offset);
      if (first >= ASCII ? !starts[inMode].contains(first) : !asciiStarts[inMode][first]) {
        return false;
      }
      // ANTLR's cache has only the moves that pass no predicate.
      DFAState state = cache[inMode].s0;
      for (int at = offset; state != null && !state.isAcceptState && at < text.length(); at++) {
        state = getExistingTargetState(state, text.charAt(at));
        if (state != null && state.stateNumber == ERROR.stateNumber) {
          return false;
        }
      }
      return true;
    }

    void run(CharStream input, int inMode) {
      LexerATNSimulator counter = recog.getInterpreter();
      int startLine = counter.getLine();
      int startColumn = counter.getCharPositionInLine();
      line = startLine;
      charPositionInLine = startColumn;
      best = null;
      atEof = false;
      try {
        match(input, inMode);
      } finally {
        // If a predicate throws, the lexer stays where that was.
        counter.setLine(line);
        counter.setCharPositionInLine(charPositionInLine);
      }
      reached = input.index();
      input.seek(startIndex);
      counter.setLine(startLine);
      counter.setCharPositionInLine(startColumn);
    }

    /** Whether it wins against a match of another rule. To ANTLR, EOF is one more symbol. */
    boolean beats(int otherEnd, int otherRule) {
      return best != null
          && (end > otherEnd || (end == otherEnd && (endsWithEof || best.prediction < otherRule)));
    }

    /** Moves to the end of the match, runs its actions, and gives its rule. */
    int take(CharStream input) {
      DFAState taken = requireNonNull(best);
      input.seek(end);
      recog.getInterpreter().setLine(endLine);
      recog.getInterpreter().setCharPositionInLine(endColumn);
      if (taken.lexerActionExecutor != null) {
        taken.lexerActionExecutor.execute(recog, input, startIndex);
      }
      return taken.prediction;
    }

    /** Predicates ask the lexer's own interpreter for the place, so that one has to count. */
    @Override
    public void consume(CharStream input) {
      LexerATNSimulator counter = recog.getInterpreter();
      counter.setLine(line);
      counter.setCharPositionInLine(charPositionInLine);
      counter.consume(input);
      line = counter.getLine();
      charPositionInLine = counter.getCharPositionInLine();
    }

    /** ANTLR caches no move on EOF, so each one comes here. */
    @Override
    protected DFAState computeTargetState(CharStream input, DFAState from, int symbol) {
      atEof = symbol == IntStream.EOF;
      return super.computeTargetState(input, from, symbol);
    }

    @Override
    protected void captureSimState(SimState unused, CharStream input, DFAState state) {
      best = state;
      end = input.index();
      endLine = line;
      endColumn = charPositionInLine;
      endsWithEof = atEof;
    }

    @Override
    protected int failOrAccept(SimState unused, CharStream input, ATNConfigSet last, int symbol) {
      return 0;
    }
  }
}
