package io.lexenum.processor.codegen.plan;

import io.lexenum.processor.automata.Dfa;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Proves which keywords can be looked up after the scan instead of being spelled out in it.
 *
 * <p>A state may give way to a host, such as the state of identifiers, if a token can always end in
 * both, every symbol leads both to the same place, and only a few words lead to it. Then the token
 * ends where it would have, and its text alone tells which it is.
 */
final class KeywordFinder {
  private static final int MAX_WORDS_PER_STATE = 64;
  private static final int MAX_LENGTH = 100;

  private final Analysis analysis;
  private final Dfa dfa;
  private final Letters letters;

  KeywordFinder(Analysis analysis) {
    this.analysis = analysis;
    dfa = analysis.dfa;
    letters = new Letters(analysis.tokens.alphabet());
  }

  KeywordPlan find(int start) {
    List<Integer> spelled = spelledStates(start);
    int[] hosts = new int[dfa.size()];
    Arrays.fill(hosts, Dfa.NONE);
    Map<Integer, Integer> replaced = new HashMap<>();
    BitSet spelledSet = new BitSet();
    for (int i = spelled.size() - 1; i >= 0; i--) {
      int state = spelled.get(i);
      spelledSet.set(state);
      hosts[state] = findHost(state, hosts);
      if (hosts[state] != Dfa.NONE) {
        replaced.put(state, hosts[state]);
      }
    }
    Map<Integer, KeywordTable> tables = replaced.isEmpty() ? null : spell(start, spelled, hosts);
    KeywordPlan plan = tables == null ? KeywordPlan.NONE : new KeywordPlan(replaced, tables, null);
    WordFinder words = new WordFinder(analysis, start, spelledSet);
    return words.isWorthIt(plan) ? withShortcut(plan, words, start, spelled) : plan;
  }

  /** The shortcut's table has the host's keywords too, so that one serves both. */
  private KeywordPlan withShortcut(
      KeywordPlan plan, WordFinder words, int start, List<Integer> spelled) {
    int[] hosts = new int[dfa.size()];
    for (int state = 0; state < hosts.length; state++) {
      boolean hosted = words.states.get(state) || plan.replace(state) == words.host;
      hosts[state] = hosted ? words.host : Dfa.NONE;
    }
    Map<Integer, KeywordTable> found = spell(start, spelled, hosts);
    WordShortcut shortcut = found == null ? null : words.shortcut(found.get(words.host));
    if (shortcut == null) {
      return plan;
    }
    Map<Integer, KeywordTable> tables = new TreeMap<>(plan.tables());
    if (shortcut.keywords() != null) {
      tables.replace(words.host, shortcut.keywords());
    }
    return new KeywordPlan(plan.hosts(), tables, shortcut);
  }

  private @Nullable Map<Integer, KeywordTable> spell(
      int start, List<Integer> spelled, int[] hosts) {
    BitSet onTheWay = new BitSet();
    for (int i = spelled.size() - 1; i >= 0; i--) {
      int state = spelled.get(i);
      onTheWay.set(state, hosts[state] != Dfa.NONE);
      for (int run = 0; run < dfa.runCount(state) && !onTheWay.get(state); run++) {
        onTheWay.set(state, onTheWay.get(dfa.target(state, run)));
      }
    }
    return new KeywordSpeller(analysis, letters, hosts, onTheWay).spell(start);
  }

  /** The states that only a few short words lead to, each before its successors. */
  private List<Integer> spelledStates(int start) {
    int[] waiting = countRunsInto(start);
    int[] words = new int[dfa.size()];
    int[] lengths = new int[dfa.size()];
    words[start] = 1;
    List<Integer> order = new ArrayList<>();
    if (waiting[start] == 0) {
      order.add(start);
    }
    Map<Integer, BitSet> lettersTo = new HashMap<>();
    BitSet runLetters = new BitSet();
    for (int i = 0; i < order.size(); i++) {
      int state = order.get(i);
      lettersTo.clear();
      for (int run = 0; run < dfa.runCount(state); run++) {
        int target = dfa.target(state, run);
        runLetters.clear();
        if (words[target] > MAX_WORDS_PER_STATE
            || !letters.collect(dfa.first(state, run), dfa.last(state, run), runLetters)) {
          words[target] = MAX_WORDS_PER_STATE + 1;
          continue;
        }
        BitSet known = lettersTo.computeIfAbsent(target, key -> new BitSet());
        runLetters.andNot(known);
        known.or(runLetters);
        words[target] += words[state] * runLetters.cardinality();
        lengths[target] = Math.max(lengths[target], lengths[state] + 1);
        if (--waiting[target] == 0
            && words[target] <= MAX_WORDS_PER_STATE
            && lengths[target] <= MAX_LENGTH) {
          order.add(target);
        }
      }
    }
    return order;
  }

  private int[] countRunsInto(int start) {
    int[] counts = new int[dfa.size()];
    int[] queue = new int[dfa.size()];
    queue[0] = start;
    for (int head = 0, tail = 1; head < tail; head++) {
      for (int run = 0; run < dfa.runCount(queue[head]); run++) {
        int target = dfa.target(queue[head], run);
        if (counts[target]++ == 0 && target != start) {
          queue[tail++] = target;
        }
      }
    }
    return counts;
  }

  private int findHost(int state, int[] hosts) {
    Endings endings = analysis.endings;
    for (int run = 0; endings.alwaysEnds(state) && run < dfa.runCount(state); run++) {
      int target = dfa.target(state, run);
      int host = hosts[target] == Dfa.NONE ? target : hosts[target];
      boolean canBeLookedUp =
          analysis.endsPlainly(state) || endings.identity(state) == endings.identity(host);
      if (canBeLookedUp && endings.alwaysEnds(host) && movesAlike(state, host, hosts)) {
        return host;
      }
    }
    return Dfa.NONE;
  }

  /** Compares two accepting states' rows, less their last runs, which are on the cut. */
  private boolean movesAlike(int state, int host, int[] hosts) {
    int run = 0;
    for (int hostRun = 0; hostRun < dfa.runCount(host) - 1; hostRun++) {
      int symbol = dfa.first(host, hostRun);
      while (symbol <= dfa.last(host, hostRun)) {
        int target = dfa.target(state, run);
        if (dfa.first(state, run) != symbol
            || (hosts[target] == Dfa.NONE ? target : hosts[target]) != dfa.target(host, hostRun)) {
          return false;
        }
        symbol = dfa.last(state, run++) + 1;
      }
      if (symbol != dfa.last(host, hostRun) + 1) {
        return false;
      }
    }
    return run == dfa.runCount(state) - 1;
  }
}
