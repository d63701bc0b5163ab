package io.lexenum.processor.diagnostics;

import io.lexenum.processor.automata.Resolution;
import io.lexenum.processor.automata.Resolution.Conflict;
import io.lexenum.processor.automata.Resolution.Shadowed;
import io.lexenum.processor.automata.Resolution.Win;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A priority for each pattern, and who wins under them. */
final class Ranking {
  /**
   * A way to put some patterns above others.
   *
   * @param up whether the winners rise, or else the losers sink
   * @param margin 1 to win by priority, or 0 to leave it to specificity
   */
  record Shift(Set<Integer> winners, Set<Integer> losers, boolean up, int margin) {}

  private final int[] priorities;
  private final Resolution resolution;
  private final Set<Long> conflicts = new HashSet<>();
  private final Set<Integer> unreachable = new HashSet<>();

  Ranking(int[] priorities, Resolution resolution) {
    this.priorities = priorities;
    this.resolution = resolution;
    resolution.conflicts().forEach(conflict -> conflicts.add(conflict.pair()));
    resolution.unreachable().forEach(shadowed -> unreachable.add(shadowed.loser()));
  }

  int priority(int pattern) {
    return priorities[pattern];
  }

  int[] priorities() {
    return priorities.clone();
  }

  List<Shadowed> unreachable() {
    return resolution.unreachable();
  }

  boolean has(Conflict conflict) {
    return conflicts.contains(conflict.pair());
  }

  boolean isUnreachable(int pattern) {
    return unreachable.contains(pattern);
  }

  /** Whether every error here is one that the other has too. */
  boolean isNoWorseThan(Ranking other) {
    return other.conflicts.containsAll(conflicts) && other.unreachable.containsAll(unreachable);
  }

  /** The patterns whose priorities differ from the given ones, with those. */
  Map<Integer, Integer> changesTo(int[] others) {
    Map<Integer, Integer> changes = new TreeMap<>();
    for (int i = 0; i < others.length; i++) {
      if (others[i] != priorities[i]) {
        changes.put(i, others[i]);
      }
    }
    return changes;
  }

  /**
   * The priorities after a shift, or null if they overflow. Other patterns move along as far as it
   * takes to keep every other tie as it is: a call that sinks below the keywords takes the plain
   * name with it, or the name would hide it.
   */
  int @Nullable [] after(Shift shift) {
    // Mirrored, so that both directions are a rise.
    int sign = shift.up ? 1 : -1;
    long[] levels = new long[priorities.length];
    Arrays.setAll(levels, i -> (long) sign * priorities[i]);
    Set<Integer> movers = shift.up ? shift.winners : shift.losers;
    long goal = Long.MIN_VALUE;
    for (int passed : shift.up ? shift.losers : shift.winners) {
      goal = Math.max(goal, levels[passed] + shift.margin);
    }
    for (int mover : movers) {
      levels[mover] = Math.max(levels[mover], goal);
    }
    Map<Integer, List<Integer>> followers = followers(shift);
    for (Deque<Integer> moved = new ArrayDeque<>(movers); !moved.isEmpty(); ) {
      int leader = moved.remove();
      for (int follower : followers.getOrDefault(leader, List.of())) {
        long least = levels[leader] + (priorities[follower] == priorities[leader] ? 0 : 1);
        if (levels[follower] < least) {
          levels[follower] = least;
          moved.add(follower);
        }
      }
    }
    int[] shifted = new int[levels.length];
    for (int i = 0; i < levels.length; i++) {
      shifted[i] = (int) (sign * levels[i]);
      if (shifted[i] != sign * levels[i]) {
        return null;
      }
    }
    return shifted;
  }

  /** For each pattern, those that it must not pass. */
  private Map<Integer, List<Integer>> followers(Shift shift) {
    Map<Integer, List<Integer>> followers = new HashMap<>();
    for (Win win : resolution.wins()) {
      if (!(shift.winners.contains(win.loser()) && shift.losers.contains(win.winner()))) {
        int leader = shift.up ? win.loser() : win.winner();
        int follower = shift.up ? win.winner() : win.loser();
        followers.computeIfAbsent(leader, unused -> new ArrayList<>()).add(follower);
      }
    }
    for (Conflict twins : resolution.conflicts()) {
      boolean parted = false;
      for (int twin : List.of(twins.first(), twins.second())) {
        parted |= shift.winners.contains(twin) && shift.losers.contains(twins.rivalOf(twin));
      }
      if (twins.identical() && !parted) {
        followers.computeIfAbsent(twins.first(), unused -> new ArrayList<>()).add(twins.second());
        followers.computeIfAbsent(twins.second(), unused -> new ArrayList<>()).add(twins.first());
      }
    }
    return followers;
  }
}
