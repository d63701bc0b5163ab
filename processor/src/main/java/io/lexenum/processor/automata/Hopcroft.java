package io.lexenum.processor.automata;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Hopcroft's partition refinement, in O(m log n) for m runs. A splitter is a block, for all symbols
 * at once: states stay together only if the same symbols lead them into it.
 */
final class Hopcroft {
  private final Dfa dfa;
  private final Predecessors predecessors;

  // The states, ordered so that each block is a stretch.
  private final int[] states;
  private final int[] indexOf;
  private final int[] blockOf;
  private final int[] blockStart;
  private final int[] blockEnd;
  private int blockCount;
  private final Ints splitters = new Ints();

  private Hopcroft(Dfa dfa) {
    this.dfa = dfa;
    predecessors = new Predecessors(dfa);
    states = new int[dfa.size()];
    for (int state = 0; state < states.length; state++) {
      states[state] = state;
    }
    indexOf = states.clone();
    blockOf = new int[states.length];
    blockStart = new int[states.length + 1];
    blockEnd = new int[states.length + 1];
    blockEnd[blockCount++] = states.length;
    // Missing moves lead to an unseen dead block, which is the one that need not be a splitter.
    splitters.add(0);
  }

  /** The automaton must be pruned. States with different outcomes never merge. */
  static Dfa minimize(Dfa dfa) {
    Hopcroft partition = new Hopcroft(dfa);
    Map<Integer, Ints> byOutcome = new LinkedHashMap<>();
    for (int state = 0; state < dfa.size(); state++) {
      group(byOutcome, dfa.outcome(state)).add(state);
    }
    for (Ints group : byOutcome.values()) {
      partition.split(group);
    }
    while (partition.splitters.size() > 0) {
      partition.refine(partition.splitters.removeLast());
    }
    return dfa.quotient(partition.blockOf);
  }

  private static <K> Ints group(Map<K, Ints> groups, K key) {
    Ints group = groups.get(key);
    if (group == null) {
      group = new Ints();
      groups.put(key, group);
    }
    return group;
  }

  private void refine(int splitter) {
    long[] runs = runsInto(splitter);
    Map<IntsKey, Ints> groups = new LinkedHashMap<>();
    Ints signature = new Ints();
    for (int i = 0; i < runs.length; ) {
      int source = Predecessors.source(runs[i]);
      signature.clear();
      for (; i < runs.length && Predecessors.source(runs[i]) == source; i++) {
        int run = (int) runs[i];
        Dfa.addRun(signature, dfa.first(source, run), dfa.last(source, run), blockOf[source]);
      }
      if (blockEnd[blockOf[source]] - blockStart[blockOf[source]] > 1) {
        group(groups, new IntsKey(signature.toArray())).add(source);
      }
    }
    for (Ints group : groups.values()) {
      split(group);
    }
  }

  private long[] runsInto(int block) {
    int count = 0;
    for (int i = blockStart[block]; i < blockEnd[block]; i++) {
      count += predecessors.count(states[i]);
    }
    long[] runs = new long[count];
    count = 0;
    for (int i = blockStart[block]; i < blockEnd[block]; i++) {
      for (int run = 0; run < predecessors.count(states[i]); run++) {
        runs[count++] = predecessors.run(states[i], run);
      }
    }
    Arrays.sort(runs);
    return runs;
  }

  /** Parts some states of one block from the others. The smaller part is new, and a splitter. */
  private void split(Ints group) {
    int block = blockOf[group.get(0)];
    int middle = blockStart[block] + group.size();
    if (middle == blockEnd[block]) {
      return;
    }
    for (int i = 0; i < group.size(); i++) {
      swap(indexOf[group.get(i)], blockStart[block] + i);
    }
    int fresh = blockCount++;
    if (group.size() <= blockEnd[block] - middle) {
      blockStart[fresh] = blockStart[block];
      blockEnd[fresh] = middle;
      blockStart[block] = middle;
    } else {
      blockStart[fresh] = middle;
      blockEnd[fresh] = blockEnd[block];
      blockEnd[block] = middle;
    }
    for (int i = blockStart[fresh]; i < blockEnd[fresh]; i++) {
      blockOf[states[i]] = fresh;
    }
    splitters.add(fresh);
  }

  private void swap(int i, int j) {
    int state = states[i];
    states[i] = states[j];
    states[j] = state;
    indexOf[states[i]] = i;
    indexOf[state] = j;
  }
}
