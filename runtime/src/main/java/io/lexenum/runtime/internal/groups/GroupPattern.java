package io.lexenum.runtime.internal.groups;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * A pattern that has named groups, ready to run. A match fills slots with positions: two for each
 * group, and then one for each lookahead with groups in it, which says where it was last passed.
 */
final class GroupPattern {
  static final int UNSET = -1;

  /** The body of a lookahead. Its groups are found after the match, from the place in its slot. */
  static final class Lookahead {
    final Program program;
    final int slot;

    Lookahead(Program program, int slot) {
      this.program = program;
      this.slot = slot;
    }

    boolean hasGroups() {
      return slot != UNSET;
    }
  }

  final CodePoints[] sets;
  final Program program;

  /** Those with groups, each before the ones inside it. */
  final List<Lookahead> capturingLookaheads = new ArrayList<>();

  private final String[] names;

  /** A counted repeat is written out, and its copies share one of these. */
  private final IdentityHashMap<Tree, Lookahead> lookaheads = new IdentityHashMap<>();

  GroupPattern(String[] names, Tree tree, CodePoints[] sets) {
    this.names = names;
    this.sets = sets;
    program = new Program(tree, this);
  }

  Lookahead lookahead(Tree tree) {
    Lookahead lookahead = lookaheads.get(tree);
    if (lookahead == null) {
      Program body = new Program(tree.body(), this);
      lookahead = new Lookahead(body, tree.hasMarks && !tree.isNegated() ? slotCount() : UNSET);
      lookaheads.put(tree, lookahead);
      if (lookahead.hasGroups()) {
        capturingLookaheads.add(0, lookahead);
      }
    }
    return lookahead;
  }

  int slotCount() {
    return 2 * names.length + capturingLookaheads.size();
  }

  /** The slot of a group's start, which that of its end follows, or {@link #UNSET}. */
  @SuppressWarnings({"ReferenceEquality", "StringEquality"}) // A literal is the very same string.
  int slotOf(String name) {
    for (int i = 0; i < names.length; i++) {
      if (names[i] == name) {
        return 2 * i;
      }
    }
    int group = Arrays.asList(names).indexOf(name);
    return group < 0 ? UNSET : 2 * group;
  }
}
