package io.lexenum.runtime.internal.groups;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Answers the tests that a pattern makes of the text around a position.
 *
 * <p>A lookahead in a loop is tried from every position, and each try may read far. So a try notes
 * its state at the start of each block, and a later one that meets a note takes its answer. That
 * keeps all tries together linear.
 */
final class Lookarounds {
  private static final int BLOCK_BITS = 5;

  private final MatchText text;
  private final IdentityHashMap<Program, Answers> answers = new IdentityHashMap<>(4);

  Lookarounds(MatchText text) {
    this.text = text;
  }

  /** Forgets the answers, for another match. */
  void clear() {
    if (!answers.isEmpty()) {
      answers.clear();
    }
  }

  boolean holds(Step test, int position) {
    boolean found;
    if (test.action == Step.LOOKAHEAD) {
      found = matchesAt(Objects.requireNonNull(test.lookahead), position);
    } else {
      boolean behind = test.action == Step.PREVIOUS_IN_SET;
      found = test.set.contains(behind ? text.before(position) : text.at(position));
    }
    return found != test.negated;
  }

  private boolean matchesAt(Program body, int position) {
    if (!body.canBeEmpty && !body.entry.starts.has(text.at(position))) {
      return false;
    }
    Answers known = answers.get(body);
    if (known == null) {
      known = new Answers(new ThreadMatcher(body, text, this));
      answers.put(body, known);
    }
    return known.at(position);
  }

  /** What is known of one lookahead. */
  private static final class Answers {
    private final ThreadMatcher matcher;
    private final BitSet tried = new BitSet();
    private final BitSet matched = new BitSet();

    /** By a position and the matcher's state there. */
    private final Map<List<Object>, Boolean> notes = new HashMap<>();

    Answers(ThreadMatcher matcher) {
      this.matcher = matcher;
    }

    boolean at(int position) {
      if (!tried.get(position)) {
        matched.set(position, tryAt(position));
        tried.set(position);
      }
      return matched.get(position);
    }

    private boolean tryAt(int from) {
      List<List<Object>> passed = new ArrayList<>();
      Boolean noted = null;
      int block = from >> BLOCK_BITS;
      matcher.startAt(from, ThreadMatcher.NO_SLOTS);
      while (noted == null && matcher.match == null && matcher.advance()) {
        if (matcher.position >> BLOCK_BITS != block && matcher.match == null) {
          block = matcher.position >> BLOCK_BITS;
          List<Object> place = Arrays.<Object>asList(matcher.position, matcher.state());
          noted = notes.get(place);
          passed.add(place);
        }
      }
      boolean answer = noted != null ? noted : matcher.match != null;
      for (List<Object> place : passed) {
        notes.put(place, answer);
      }
      return answer;
    }
  }
}
