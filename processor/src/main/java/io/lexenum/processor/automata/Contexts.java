package io.lexenum.processor.automata;

import io.lexenum.processor.regex.CodePointSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/** What lookbehind can tell apart before a token. Context 0 is that of the start of input. */
public final class Contexts {
  /** In place of the previous symbol: there is none. */
  static final int START = -1;

  private final int[] bySymbol;
  private final Ints examples = new Ints();

  /** Gives symbols the same context where they, or {@link #START}, have equal traits. */
  Contexts(Alphabet alphabet, IntFunction<?> traits) {
    bySymbol = new int[alphabet.size()];
    Map<Object, Integer> known = new HashMap<>();
    for (int symbol = START; symbol < bySymbol.length; symbol++) {
      Integer context = known.putIfAbsent(traits.apply(symbol), examples.size());
      if (context == null) {
        context = examples.size();
        examples.add(symbol);
      }
      if (symbol != START) {
        bySymbol[symbol] = context;
      }
    }
  }

  /** The contexts that lookbehinds for the given sets tell apart. */
  static Contexts seenBy(Set<CodePointSet> sets, Alphabet alphabet) {
    return new Contexts(alphabet, symbol -> membership(symbol, sets, alphabet));
  }

  private static List<Boolean> membership(int symbol, Set<CodePointSet> sets, Alphabet alphabet) {
    List<Boolean> answers = new ArrayList<>();
    for (CodePointSet set : sets) {
      answers.add(alphabet.label(set).contains(symbol));
    }
    return answers;
  }

  public int count() {
    return examples.size();
  }

  /** The context after a symbol. */
  public int after(int symbol) {
    return symbol == START ? 0 : bySymbol[symbol];
  }

  /** A symbol that leads to a context, or {@link #START}. */
  int example(int context) {
    return examples.get(context);
  }
}
