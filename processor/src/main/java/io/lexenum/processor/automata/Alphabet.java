package io.lexenum.processor.automata;

import io.lexenum.processor.regex.CodePointSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The classes of code points that no pattern tells apart, numbered by their first members.
 * AutomatonStages work on these symbols, so that the hundreds of ranges of {@code \p{L}} are swept
 * only once. A label, which is a set of symbols, is held in a {@link CodePointSet} too.
 */
public final class Alphabet {
  private final int[] intervalStarts;
  private final int[] intervalSymbols;
  private final List<CodePointSet> members = new ArrayList<>();
  private final Map<CodePointSet, CodePointSet> labels = new HashMap<>();

  Alphabet(Set<CodePointSet> sets) {
    this(sets, Character.MAX_CODE_POINT);
  }

  /** Refines one class of all code points, up to the highest, by each set in turn. */
  Alphabet(Set<CodePointSet> sets, int highest) {
    intervalStarts = boundaries(sets, highest);
    int[] classes = new int[intervalStarts.length];
    int classCount = 1;
    for (CodePointSet set : sets) {
      Map<Integer, Integer> inside = new HashMap<>();
      for (int interval : intervalsOf(set)) {
        Integer split = inside.get(classes[interval]);
        if (split == null) {
          split = classCount++;
          inside.put(classes[interval], split);
        }
        classes[interval] = split;
      }
    }
    intervalSymbols = new int[classes.length];
    Map<Integer, Integer> symbols = new HashMap<>();
    List<CodePointSet.Builder> builders = new ArrayList<>();
    for (int i = 0; i < classes.length; i++) {
      if (symbols.putIfAbsent(classes[i], builders.size()) == null) {
        builders.add(new CodePointSet.Builder());
      }
      intervalSymbols[i] = Objects.requireNonNull(symbols.get(classes[i]));
      int last = i + 1 < classes.length ? intervalStarts[i + 1] - 1 : highest;
      builders.get(intervalSymbols[i]).add(intervalStarts[i], last);
    }
    for (CodePointSet.Builder builder : builders) {
      members.add(builder.build());
    }
    for (CodePointSet set : sets) {
      CodePointSet.Builder label = new CodePointSet.Builder();
      for (int interval : intervalsOf(set)) {
        label.add(intervalSymbols[interval], intervalSymbols[interval]);
      }
      labels.put(set, label.build());
    }
  }

  private static int[] boundaries(Set<CodePointSet> sets, int highest) {
    BitSet starts = new BitSet();
    starts.set(0);
    for (CodePointSet set : sets) {
      for (int i = 0; i < set.rangeCount(); i++) {
        starts.set(set.first(i));
        starts.set(set.last(i) + 1);
      }
    }
    starts.clear(highest + 1);
    Ints list = new Ints();
    for (int at = 0; at >= 0; at = starts.nextSetBit(at + 1)) {
      list.add(at);
    }
    return list.toArray();
  }

  private int[] intervalsOf(CodePointSet set) {
    Ints intervals = new Ints();
    for (int i = 0; i < set.rangeCount(); i++) {
      int at = Arrays.binarySearch(intervalStarts, set.first(i));
      while (at < intervalStarts.length && intervalStarts[at] <= set.last(i)) {
        intervals.add(at++);
      }
    }
    return intervals.toArray();
  }

  /** The number of classes. */
  public int size() {
    return members.size();
  }

  /** The symbol between a token and the rest of the input. It follows the classes. */
  public int cut() {
    return size();
  }

  public int symbolOf(int codePoint) {
    int found = Arrays.binarySearch(intervalStarts, codePoint);
    return intervalSymbols[found >= 0 ? found : -found - 2];
  }

  public CodePointSet members(int symbol) {
    return members.get(symbol);
  }

  /** The code points of a label. The cut has none. */
  public CodePointSet codePoints(CodePointSet label) {
    CodePointSet.Builder all = new CodePointSet.Builder();
    for (int i = 0; i < label.rangeCount(); i++) {
      for (int symbol = label.first(i); symbol <= label.last(i) && symbol < size(); symbol++) {
        all.add(members(symbol));
      }
    }
    return all.build();
  }

  /** The first code point of each stretch that lies within one class. */
  public int[] intervalStarts() {
    return intervalStarts.clone();
  }

  /** The symbols of one of the sets that this alphabet was made from. */
  CodePointSet label(CodePointSet set) {
    return Objects.requireNonNull(labels.get(set));
  }
}
