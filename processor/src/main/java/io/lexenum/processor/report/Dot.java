package io.lexenum.processor.report;

import static io.lexenum.processor.automata.Dfa.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Writes one machine in Graphviz's DOT language. */
final class Dot {
  private static final String ACCEPTING =
      ", shape=box, style=\"rounded,filled\", peripheries=2, fillcolor=\"#dcf2e3\","
          + " color=\"#1d7a46\"";
  private static final String LOOKAHEAD =
      ", shape=diamond, fillcolor=\"#fdf0d5\", color=\"#a86400\"";
  private static final String PEEKING = ", style=dashed, color=\"#a86400\"";

  private final Effects effects;
  private final Notation notation;
  private final StringBuilder text = new StringBuilder();
  private final Set<Integer> verdicts = new TreeSet<>();

  Dot(Effects effects, Notation notation) {
    this.effects = effects;
    this.notation = notation;
  }

  String write(String name, Machine machine) {
    text.append("digraph ").append(quote(name)).append(" {\n");
    text.append(
        """
          rankdir=LR;
          node [shape=circle, style=filled, fillcolor="#f1f3f7", color="#5b6575", \
        fontname=Helvetica, fontsize=11];
          edge [color="#5b6575", arrowsize=0.7, fontname=Courier, fontsize=11];
        """);
    for (int i = 0; i < machine.entries.size(); i++) {
      Machine.Entry entry = machine.entries.get(i);
      String mode = effects.modes().size() == 1 ? "start" : effects.modes().get(entry.mode());
      node("start" + i, mode, ", shape=plaintext, style=\"\"");
      for (int start : entry.starts()) {
        edge("start" + i, start, Notation.brief(notation.of(entry.behind())), "");
      }
    }
    for (int state = 0; state < machine.states.size(); state++) {
      state(machine, state);
    }
    for (int effect : verdicts) {
      node(
          "wins" + effect, caption(effect), ", shape=plaintext, style=\"\", fontcolor=\"#1d7a46\"");
    }
    return text.append("}\n").toString();
  }

  private void state(Machine machine, int number) {
    Machine.State state = machine.states.get(number);
    String id = Integer.toString(number);
    boolean peeks = number >= machine.tokenStates;
    if (peeks || state.effect() == NONE) {
      node(id, id, peeks ? LOOKAHEAD : "");
    } else {
      node(id, id + "\n" + caption(state.effect()), ACCEPTING);
    }
    for (int target : state.empties()) {
      edge(id, target, "ε", ", style=dotted");
    }
    for (Machine.Move move : state.moves()) {
      edge(id, move.target(), notation.label(move.label(), machine.alphabet), peeks ? PEEKING : "");
    }
    if (state.lookahead() != NONE) {
      edge(id, state.lookahead(), "look ahead", PEEKING);
    }
    if (peeks && state.effect() != NONE) {
      edge(id, Machine.verdict(state.effect()), "end of input", PEEKING);
    }
  }

  private String caption(int effect) {
    List<String> lines = new ArrayList<>(List.of(effects.name(effect)));
    effects.actions(effect).forEach(action -> lines.add("(" + action + ")"));
    return String.join("\n", lines);
  }

  private void node(String id, String label, String style) {
    text.append("  ").append(id).append(" [label=").append(quote(label)).append(style);
    text.append("];\n");
  }

  private void edge(String source, int target, String label, String style) {
    if (target < NONE) {
      verdicts.add(Machine.verdict(target));
    }
    String id = target < NONE ? "wins" + Machine.verdict(target) : Integer.toString(target);
    node(source + " -> " + id, label, style);
  }

  /** Graphviz reads both backslash escapes and HTML entities in a label. */
  private static String quote(String label) {
    String escaped = label.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
    return '"' + escaped.replace("\n", "\\n") + '"';
  }
}
