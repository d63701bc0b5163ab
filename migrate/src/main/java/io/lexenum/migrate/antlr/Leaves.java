package io.lexenum.migrate.antlr;

import static java.util.Objects.requireNonNull;

import io.lexenum.processor.regex.CodePointSet;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.antlr.v4.automata.ATNFactory;
import org.antlr.v4.automata.LexerATNFactory;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.NotSetTransition;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.antlr.v4.tool.LexerGrammar;
import org.antlr.v4.tool.ast.GrammarAST;
import org.antlr.v4.tool.ast.TerminalAST;

/** The sets that ANTLR itself makes of each literal and class, with escapes and case resolved. */
final class Leaves {
  private final IdentityHashMap<GrammarAST, List<CodePointSet>> sets = new IdentityHashMap<>();

  /** One set for each code point that a literal, a range or a class matches. */
  List<CodePointSet> of(GrammarAST leaf) {
    return requireNonNull(sets.get(leaf));
  }

  /** Builds the automaton, and notes each leaf before ANTLR's optimizer merges it with others. */
  ATN record(LexerGrammar grammar) {
    return new LexerATNFactory(grammar) {
      @Override
      public Handle stringLiteral(TerminalAST literal) {
        return note(literal, super.stringLiteral(literal));
      }

      @Override
      public Handle charSetLiteral(GrammarAST set) {
        return note(set, super.charSetLiteral(set));
      }

      @Override
      public Handle range(GrammarAST first, GrammarAST last) {
        return note((GrammarAST) first.getParent(), super.range(first, last));
      }

      @Override
      public Handle set(GrammarAST set, List<GrammarAST> members, boolean negated) {
        return note(set, super.set(set, members, negated));
      }
    }.createATN();
  }

  private ATNFactory.Handle note(GrammarAST leaf, ATNFactory.Handle path) {
    List<CodePointSet> row = new ArrayList<>();
    for (ATNState state = path.left; state.getNumberOfTransitions() > 0; ) {
      Transition move = state.transition(0);
      CodePointSet set = toSet(move.label());
      row.add(move instanceof NotSetTransition ? set.complement() : set);
      state = move.target;
    }
    sets.put(leaf, row);
    return path;
  }

  static CodePointSet toSet(IntervalSet intervals) {
    CodePointSet.Builder set = new CodePointSet.Builder();
    intervals.getIntervals().forEach(range -> set.add(range.a, range.b));
    return set.build();
  }
}
