package io.lexenum.processor.automata;

import io.lexenum.processor.regex.CodePointSet;
import java.util.List;

/** For each symbol, its most readable code point. */
final class Examples {
  /** From the most readable to the least. */
  private static final List<CodePointSet> PREFERRED =
      List.of(
          CodePointSet.range('a', 'z'),
          CodePointSet.range('0', '9'),
          CodePointSet.range('A', 'Z'),
          CodePointSet.range('!', '~'),
          CodePointSet.of(' '),
          CodePointSet.range(0xc0, 0x2af)
              .union(CodePointSet.range(0x391, 0x481))
              .union(CodePointSet.range(0x4e00, 0x9fa5)),
          CodePointSet.anyOf("\n\t"),
          CodePointSet.range(0xa1, 0xd7ff).union(CodePointSet.range(0x10000, 0x1ffff)),
          CodePointSet.ALL);

  private final int[] ranks;
  private final int[] codePoints;

  Examples(Alphabet alphabet) {
    ranks = new int[alphabet.size()];
    codePoints = new int[alphabet.size()];
    for (int symbol = 0; symbol < ranks.length; symbol++) {
      CodePointSet members = alphabet.members(symbol);
      while (members.intersect(PREFERRED.get(ranks[symbol])).isEmpty()) {
        ranks[symbol]++;
      }
      codePoints[symbol] = members.intersect(PREFERRED.get(ranks[symbol])).first(0);
    }
  }

  /** The lower, the more readable. */
  int rank(int symbol) {
    return ranks[symbol];
  }

  String text(int symbol) {
    return Character.toString(codePoints[symbol]);
  }
}
