package io.lexenum.processor.codegen.plan;

import io.lexenum.processor.automata.Alphabet;
import io.lexenum.processor.regex.CodePointSet;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The characters that keywords may have, printable ASCII, as bits, with case folded away. */
final class Letters {
  private static final CodePointSet PRINTABLE = CodePointSet.range('!', '~');

  private final @Nullable BitSet[] bySymbol;
  private final int[] symbols = new int[128];

  Letters(Alphabet alphabet) {
    bySymbol = new BitSet[alphabet.cut() + 1];
    for (int c = '!'; c <= '~'; c++) {
      symbols[c] = alphabet.symbolOf(c);
      if (alphabet.members(symbols[c]).minus(PRINTABLE).isEmpty()) {
        BitSet letters = Objects.requireNonNullElseGet(bySymbol[symbols[c]], BitSet::new);
        letters.set(Character.toLowerCase(c));
        bySymbol[symbols[c]] = letters;
      }
    }
  }

  int symbolOf(char letter) {
    return symbols[letter];
  }

  /** Adds the letters of a run of symbols. Gives false if it has other code points too. */
  boolean collect(int first, int last, BitSet into) {
    for (int symbol = first; symbol <= last; symbol++) {
      BitSet letters = bySymbol[symbol];
      if (letters == null) {
        return false;
      }
      into.or(letters);
    }
    return true;
  }
}
