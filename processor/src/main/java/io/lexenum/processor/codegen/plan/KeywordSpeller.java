package io.lexenum.processor.codegen.plan;

import io.lexenum.processor.automata.Dfa;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Lists the words that lead to replaced states. It follows all spellings of a word at once, so a
 * caseless keyword is one entry and not one for each mix of cases.
 */
final class KeywordSpeller {
  private static final int MAX_EXCEPTIONS = 8;
  private static final int MAX_STATES_PER_WORD = 32;
  private static final int MAX_PREFIXES = 200_000;

  /** Spellings of one word that go to one place. They are listed only while they are few. */
  private static final class Spellings {
    double count;
    final List<String> listed = new ArrayList<>(2);

    void add(Spellings others, String suffix) {
      count += others.count;
      for (int i = 0; count <= MAX_EXCEPTIONS && i < others.listed.size(); i++) {
        listed.add(others.listed.get(i).concat(suffix));
      }
    }
  }

  private final Analysis analysis;
  private final Letters letters;
  private final int[] hosts;
  private final BitSet onTheWay;
  private final Map<Integer, KeywordTable> tables = new TreeMap<>();
  private int prefixes;

  KeywordSpeller(Analysis analysis, Letters letters, int[] hosts, BitSet onTheWay) {
    this.analysis = analysis;
    this.letters = letters;
    this.hosts = hosts;
    this.onTheWay = onTheWay;
  }

  /** The table of each host, or null if the words are too many or their cases too mixed. */
  @Nullable Map<Integer, KeywordTable> spell(int start) {
    Spellings empty = new Spellings();
    empty.count = 1;
    empty.listed.add("");
    return visit("", Map.of(start, empty)) ? tables : null;
  }

  private boolean visit(String word, Map<Integer, Spellings> reached) {
    if (++prefixes > MAX_PREFIXES || reached.size() > MAX_STATES_PER_WORD) {
      return false;
    }
    Dfa dfa = analysis.dfa;
    BitSet next = new BitSet();
    for (int state : reached.keySet()) {
      boolean keyword =
          hosts[state] != Dfa.NONE
              && analysis.endings.identity(state) != analysis.endings.identity(hosts[state]);
      if (keyword && !enter(word, hosts[state], reached)) {
        return false;
      }
      for (int run = 0; run < dfa.runCount(state); run++) {
        if (onTheWay.get(dfa.target(state, run))) {
          letters.collect(dfa.first(state, run), dfa.last(state, run), next);
        }
      }
    }
    for (int letter = next.nextSetBit(0); letter >= 0; letter = next.nextSetBit(letter + 1)) {
      Map<Integer, Spellings> after = new TreeMap<>();
      step(reached, (char) letter, after);
      if (Character.toUpperCase(letter) != letter) {
        step(reached, (char) Character.toUpperCase(letter), after);
      }
      if (!visit(word + (char) letter, after)) {
        return false;
      }
    }
    return true;
  }

  private void step(Map<Integer, Spellings> reached, char letter, Map<Integer, Spellings> after) {
    for (Map.Entry<Integer, Spellings> entry : reached.entrySet()) {
      int target = analysis.dfa.step(entry.getKey(), letters.symbolOf(letter));
      if (target != Dfa.NONE) {
        at(after, target).add(entry.getValue(), String.valueOf(letter));
      }
    }
  }

  private static Spellings at(Map<Integer, Spellings> spellings, int key) {
    return spellings.computeIfAbsent(key, absent -> new Spellings());
  }

  /** Enters what most spellings of a word are as caseless, and the exceptions as exact. */
  private boolean enter(String word, int host, Map<Integer, Spellings> reached) {
    Map<Integer, Spellings> byEffect = new TreeMap<>();
    for (Map.Entry<Integer, Spellings> entry : reached.entrySet()) {
      if (entry.getKey() == host || hosts[entry.getKey()] == host) {
        at(byEffect, analysis.endings.identity(entry.getKey())).add(entry.getValue(), "");
      }
    }
    int usual = analysis.endings.identity(host);
    double most = Math.max(1, at(byEffect, usual).count);
    for (Map.Entry<Integer, Spellings> entry : byEffect.entrySet()) {
      if (entry.getValue().count > most) {
        most = entry.getValue().count;
        usual = entry.getKey();
      }
    }
    KeywordTable table =
        tables.computeIfAbsent(host, key -> new KeywordTable(new HashMap<>(), new HashMap<>()));
    if (usual != analysis.endings.identity(host)) {
      table.caseless().put(word, usual);
    }
    byEffect.remove(usual);
    for (Map.Entry<Integer, Spellings> exceptions : byEffect.entrySet()) {
      // An exception that ends as the host does can be entered only if that is plain.
      boolean plain =
          exceptions.getKey() >= 0 && analysis.effects.get(exceptions.getKey()).isPlain();
      if (exceptions.getValue().count > (plain ? MAX_EXCEPTIONS : 0)) {
        return false;
      }
      for (String spelling : exceptions.getValue().listed) {
        table.exact().put(spelling, exceptions.getKey());
      }
    }
    return true;
  }
}
