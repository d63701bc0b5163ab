package io.lexenum.processor.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Collapses each cycle of empty moves into one state, and passes over states that only lead on. */
final class EmptyMoves {
  private EmptyMoves() {}

  static Nfa simplify(Nfa nfa) {
    int[][] empties = new int[nfa.size()][];
    for (int state = 0; state < empties.length; state++) {
      empties[state] = nfa.state(state).empties;
    }
    int[] component = Components.of(empties);
    int[] firstMember = new int[nfa.size()];
    int[] nextMember = new int[nfa.size()];
    Arrays.fill(firstMember, -1);
    for (int state = 0; state < empties.length; state++) {
      nextMember[state] = firstMember[component[state]];
      firstMember[component[state]] = state;
    }

    // Components come targets first, so where an empty move leads is already settled.
    List<Nfa.State> merged = new ArrayList<>();
    int[] renamed = new int[nfa.size()];
    int[] lastSource = new int[nfa.size()];
    Arrays.fill(lastSource, -1);
    Ints targets = new Ints();
    for (int id = 0; id < firstMember.length && firstMember[id] >= 0; id++) {
      Nfa.State union = new Nfa.State(nfa.state(firstMember[id]).pattern);
      union.distance = nfa.state(firstMember[id]).distance;
      union.edges = new ArrayList<>(1);
      targets.clear();
      for (int member = firstMember[id]; member >= 0; member = nextMember[member]) {
        union.edges.addAll(nfa.state(member).edges);
        union.accepting |= nfa.state(member).accepting;
        for (int target : empties[member]) {
          if (component[target] != id && lastSource[renamed[target]] != id) {
            lastSource[renamed[target]] = id;
            targets.add(renamed[target]);
          }
        }
      }
      boolean onlyLeadsOn = targets.size() == 1 && union.edges.isEmpty() && !union.accepting;
      for (int member = firstMember[id]; member >= 0; member = nextMember[member]) {
        renamed[member] = onlyLeadsOn ? targets.get(0) : merged.size();
      }
      if (!onlyLeadsOn) {
        union.empties = targets.toArray();
        merged.add(union);
      }
    }

    for (Nfa.State state : merged) {
      Nfa.Edge[] edges = new Nfa.Edge[state.edges.size()];
      for (int i = 0; i < edges.length; i++) {
        edges[i] = new Nfa.Edge(state.edges.get(i).label(), renamed[state.edges.get(i).target()]);
      }
      state.edges = List.of(edges);
    }
    int[][] starts = new int[nfa.entryCount()][];
    for (int entry = 0; entry < starts.length; entry++) {
      starts[entry] = nfa.starts(entry);
      for (int i = 0; i < starts[entry].length; i++) {
        starts[entry][i] = renamed[starts[entry][i]];
      }
    }
    return new Nfa(merged, starts);
  }
}
