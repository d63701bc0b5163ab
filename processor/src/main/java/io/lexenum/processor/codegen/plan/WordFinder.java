package io.lexenum.processor.codegen.plan;

import static io.lexenum.processor.automata.Dfa.NONE;

import io.lexenum.processor.automata.Alphabet;
import io.lexenum.processor.automata.Dfa;
import io.lexenum.processor.regex.CodePointSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the words that can be scanned without telling their states apart.
 *
 * <p>In SQL, {@code N'text'} gives the letter N a state of its own, and {@code END-EXEC} gives one
 * to E, EN and END. Going through those costs a jump for each letter, which the processor often
 * predicts wrongly. Yet they all go on with any letter, and differ only in what else may follow. So
 * a scan first passes over the word. Unless a quote or a hyphen follows, the text tells the token.
 */
final class WordFinder {
  /** A keyword that repeats one character, such as {@code www}, is shorter than this. */
  private static final int MAX_REPEATS = 8;

  private static final int MAX_LOOPS = 4;

  private final Analysis analysis;
  private final Dfa dfa;
  private final Alphabet alphabet;
  private final int start;
  private final BitSet spelled;

  /** The state that most words end in, such as that of identifiers; or {@code NONE}. */
  final int host;

  /** The states that the words lead to, and whose tokens their text can tell. */
  final BitSet states = new BitSet();

  // Symbols.
  private CodePointSet first = CodePointSet.EMPTY;
  private CodePointSet rest = CodePointSet.EMPTY;
  private CodePointSet followers = CodePointSet.EMPTY;

  private final Set<Integer> firstStates = new HashSet<>();
  private final Set<Integer> loops = new TreeSet<>();
  private boolean reachesOtherTokens;

  /** The spelled states are those that only a few words lead to. */
  WordFinder(Analysis analysis, int start, BitSet spelled) {
    this.analysis = analysis;
    this.start = start;
    this.spelled = spelled;
    dfa = analysis.dfa;
    alphabet = analysis.tokens.alphabet();
    host = commonestLoop();
    if (host != NONE && (analysis.endsPlainly(host) || analysis.endings.identity(host) == NONE)) {
      rest = dfa.labels(host).getOrDefault(host, CodePointSet.EMPTY);
      for (Map.Entry<Integer, CodePointSet> move : dfa.labels(start).entrySet()) {
        CodePointSet on = move.getValue().intersect(rest);
        if (!on.isEmpty() && admit(move.getKey())) {
          first = first.union(on);
          firstStates.add(move.getKey());
        }
      }
    }
  }

  /** The looping state that the most ASCII characters lead to, if they are repeated. */
  private int commonestLoop() {
    Map<Integer, Integer> votes = new TreeMap<>();
    int best = NONE;
    for (int c = 0; c < 0x80; c++) {
      int symbol = alphabet.symbolOf(c);
      int state = start;
      for (int i = 0; i < MAX_REPEATS && state != NONE; i++) {
        state = dfa.step(state, symbol);
      }
      if (state != NONE && dfa.step(state, symbol) == state) {
        votes.put(state, votes.getOrDefault(state, 0) + 1);
        best = votes.getOrDefault(state, 0) > votes.getOrDefault(best, 0) ? state : best;
      }
    }
    return best;
  }

  /** Takes in all the words that go on from a state, unless one of them needs the states. */
  private boolean admit(int firstState) {
    List<Integer> reached = new ArrayList<>(List.of(firstState));
    Set<Integer> seen = new HashSet<>(reached);
    CodePointSet.Builder moves = new CodePointSet.Builder();
    for (int i = 0; i < reached.size(); i++) {
      int state = reached.get(i);
      long taken = 0;
      for (int run = 0; run < dfa.runCount(state); run++) {
        CodePointSet on = CodePointSet.range(dfa.first(state, run), dfa.last(state, run));
        long inWord = on.intersect(rest).size();
        taken += inWord;
        if (inWord < on.size()) {
          moves.add(on);
        }
        if (inWord > 0 && seen.add(dfa.target(state, run))) {
          reached.add(dfa.target(state, run));
        }
      }
      if (taken < rest.size() || (analysis.endsPlainly(host) && !isToldByText(state))) {
        return false;
      }
    }
    CodePointSet others = moves.build().minus(rest).minus(CodePointSet.of(alphabet.cut()));
    // With a blank among the followers, as for "ORDER BY", most words would be scanned twice.
    if (others.contains(alphabet.symbolOf(' '))) {
      return false;
    }
    followers = followers.union(others);
    for (int state : reached) {
      states.set(state, isToldByText(state));
      reachesOtherTokens |= !isToldByText(state);
      loops.add(analysis.loops.loopOf(state));
    }
    loops.remove(NONE);
    return true;
  }

  private boolean isToldByText(int state) {
    return analysis.endings.identity(state) == analysis.endings.identity(host)
        || (spelled.get(state) && analysis.endsPlainly(state));
  }

  /** Whether there are many words, and they have states that the keywords' plan does not spare. */
  boolean isWorthIt(KeywordPlan keywords) {
    boolean hasOwnStates = false;
    for (int state : firstStates) {
      hasOwnStates |= keywords.replace(state) != host;
    }
    WindowCodes codes = analysis.codes;
    return hasOwnStates
        && Step.Branch.isEarly(codes.of(first))
        && loops.size() <= MAX_LOOPS
        && !codes.splitsOthers(rest)
        && !codes.splitsOthers(followers);
  }

  /** Null if the keywords of its {@link #states} do not make a sound shortcut. */
  @Nullable WordShortcut shortcut(@Nullable KeywordTable keywords) {
    int effect = analysis.endings.effect(host);
    // A caseless entry would also answer for a spelling that is one of those other tokens.
    if (keywords == null ? effect == NONE : reachesOtherTokens && !keywords.caseless().isEmpty()) {
      return null;
    }
    WindowCodes codes = analysis.codes;
    return new WordShortcut(
        codes.of(first),
        WindowCodes.asRun(codes.of(rest)),
        codes.of(followers),
        keywords,
        effect,
        loops);
  }
}
