package io.lexenum.processor.codegen.plan;

import io.lexenum.processor.automata.Alphabet;
import io.lexenum.processor.automata.Dfa;
import io.lexenum.processor.regex.CodePointSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The bytes that generated code sees. An ASCII character is itself. Any other code point is the
 * code of its class, and then a {@link #TRAIL} for each further unit. So a loop over {@code \p{L}}
 * tests bytes, in any script, just as a loop over {@code [a-z]} does. The runtime's {@code Codes}
 * is the other side of this.
 */
public final class WindowCodes {
  public static final int TRAIL = 0x80;

  /** The code of all the classes for which no code of their own is left. */
  static final int OTHER = 0xfe;

  /** The end of the window, or malformed input. It is in no set. */
  public static final int STOP = 0xff;

  private static final int MAX_CLASSES = OTHER - TRAIL - 1;

  /** The order of the codes follows this many loops. */
  private static final int MAX_LOOPS = 8;

  private final Alphabet alphabet;

  /** For each symbol, the code of its members that are not ASCII. */
  private final int[] codes;

  /** The symbols that share {@link #OTHER}. */
  private final CodePointSet others;

  private final CodePointSet used;

  WindowCodes(Alphabet alphabet, Dfa dfa) {
    this.alphabet = alphabet;
    codes = new int[alphabet.size()];
    Arrays.fill(codes, OTHER);
    // Each is a sort key and then a symbol, which spares a cold JVM a comparator.
    long[] wide = new long[codes.length];
    int count = 0;
    for (int symbol = 0; symbol < codes.length; symbol++) {
      long size = alphabet.members(symbol).minus(CodePointSet.ASCII).size();
      if (size > 0) {
        wide[count++] = -size << 32 | symbol;
      }
    }
    Arrays.sort(wide, 0, count);
    CodePointSet.Builder rare = new CodePointSet.Builder();
    for (int i = MAX_CLASSES; i < count; i++) {
      rare.add((int) wide[i], (int) wide[i]);
    }
    others = rare.build();
    count = Math.min(count, MAX_CLASSES);
    assignCodes(Arrays.copyOf(wide, count), dfa);
    used =
        CodePointSet.range(0, TRAIL + count)
            .union(others.isEmpty() ? others : CodePointSet.of(OTHER));
  }

  /** Classes that the same loops pass over become neighbours, so that one test of a range does. */
  private void assignCodes(long[] symbols, Dfa dfa) {
    List<CodePointSet> loops = symbols.length > 1 ? loopsThatDivide(symbols, dfa) : List.of();
    for (int i = 0; i < symbols.length; i++) {
      long outside = 0;
      for (CodePointSet loop : loops) {
        outside = 2 * outside + (loop.contains((int) symbols[i]) ? 0 : 1);
      }
      symbols[i] = outside << 32 | (int) symbols[i];
    }
    Arrays.sort(symbols);
    for (int i = 0; i < symbols.length; i++) {
      codes[(int) symbols[i]] = TRAIL + 1 + i;
    }
  }

  private static List<CodePointSet> loopsThatDivide(long[] symbols, Dfa dfa) {
    List<CodePointSet> loops = new ArrayList<>();
    Set<CodePointSet> seen = new HashSet<>();
    for (int state = 0; state < dfa.size() && loops.size() < MAX_LOOPS; state++) {
      CodePointSet loop = CodePointSet.EMPTY;
      for (int run = 0; run < dfa.runCount(state); run++) {
        if (dfa.target(state, run) == state) {
          loop = loop.union(CodePointSet.range(dfa.first(state, run), dfa.last(state, run)));
        }
      }
      if (seen.add(loop)) {
        int members = 0;
        for (long symbol : symbols) {
          members += loop.contains((int) symbol) ? 1 : 0;
        }
        if (members > 0 && members < symbols.length) {
          loops.add(loop);
        }
      }
    }
    return loops;
  }

  public int codeOf(int symbol) {
    return codes[symbol];
  }

  /** The codes that can occur, but for {@link #STOP}. A test may do as it likes with the rest. */
  public CodePointSet used() {
    return used;
  }

  /** The codes that begin a code point of these symbols, and no other. */
  CodePointSet of(CodePointSet label) {
    CodePointSet.Builder set = new CodePointSet.Builder();
    for (int i = 0; i < label.rangeCount(); i++) {
      for (int symbol = label.first(i);
          symbol <= label.last(i) && symbol < codes.length;
          symbol++) {
        set.add(alphabet.members(symbol).intersect(CodePointSet.ASCII));
        if (codes[symbol] != OTHER) {
          set.add(codes[symbol], codes[symbol]);
        }
      }
    }
    if (!others.isEmpty() && others.minus(label).isEmpty()) {
      set.add(OTHER, OTHER);
    }
    return set.build();
  }

  /** Whether it has some of the classes that share a code, but not all. */
  boolean splitsOthers(CodePointSet label) {
    return !others.intersect(label).isEmpty() && !others.minus(label).isEmpty();
  }

  /** The code points that a set of codes stands for. */
  public CodePointSet codePoints(CodePointSet set) {
    CodePointSet.Builder all = new CodePointSet.Builder().add(set.intersect(CodePointSet.ASCII));
    for (int symbol = 0; isWide(set) && symbol < codes.length; symbol++) {
      if (set.contains(codes[symbol])) {
        all.add(alphabet.members(symbol).minus(CodePointSet.ASCII));
      }
    }
    return all.build();
  }

  /** The bytes that a loop over these codes passes over. */
  static CodePointSet asRun(CodePointSet set) {
    return isWide(set) ? set.union(CodePointSet.of(TRAIL)) : set;
  }

  /** Whether it has a code that is not ASCII. */
  public static boolean isWide(CodePointSet set) {
    return !set.isEmpty() && set.last(set.rangeCount() - 1) >= TRAIL;
  }
}
