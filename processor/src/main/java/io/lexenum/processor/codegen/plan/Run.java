package io.lexenum.processor.codegen.plan;

import io.lexenum.processor.automata.Dfa;
import io.lexenum.processor.automata.TokenDfa;
import io.lexenum.processor.regex.CodePointSet;
import java.util.Map;

/**
 * What a tight loop passes over.
 *
 * @param set the bytes that lead back to its state; perhaps none
 * @param opener a character that leaves the state but matters only before the closer, as the star
 *     in a comment does only before a slash; or -1
 */
public record Run(CodePointSet set, int opener, int closer) {
  public Run(CodePointSet set) {
    this(set, -1, -1);
  }

  /**
   * The loop of a state. It may pass over an opener if the state after that is like this one:
   * neither accepts, and all ASCII characters but one lead both to the same place.
   */
  static Run of(StateGraph.Node node, TokenDfa tokens) {
    if (node.cycle.size() > 1 && !node.run.isEmpty() && tokens.verdict(node.state) == Dfa.NONE) {
      for (Map.Entry<Integer, CodePointSet> move : node.moves.entrySet()) {
        CodePointSet on = move.getValue();
        if (on.size() == 1 && on.first(0) < 0x80 && tokens.verdict(move.getKey()) == Dfa.NONE) {
          CodePointSet closers = differences(tokens, node.state, move.getKey());
          if (closers.size() == 1) {
            return new Run(node.run, on.first(0), closers.first(0));
          }
        }
      }
    }
    return new Run(node.run);
  }

  private static CodePointSet differences(TokenDfa tokens, int state, int other) {
    CodePointSet.Builder different = new CodePointSet.Builder();
    for (int c = 0; c < 0x80; c++) {
      int symbol = tokens.alphabet().symbolOf(c);
      if (tokens.dfa().step(state, symbol) != tokens.dfa().step(other, symbol)) {
        different.add(c, c);
      }
    }
    return different.build();
  }
}
