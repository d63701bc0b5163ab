package io.lexenum.processor.report;

import io.lexenum.processor.automata.AutomatonStages;
import io.lexenum.processor.codegen.plan.Plan;
import io.lexenum.processor.spec.TokenSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The files that show one enum's automata. */
public final class Report {
  private Report() {}

  /** The text of each file by its name. They belong in the lexer's package, in UTF-8. */
  public static Map<String, String> files(
      TokenSet tokenSet, AutomatonStages stagesWithGuards, Plan plan) {
    Effects effects = new Effects(tokenSet);
    // The page cannot ask a guard.
    AutomatonStages automata = stagesWithGuards.ifGuardsAgree(effects.count());
    Notation notation =
        new Notation(new SetNames(tokenSet.patterns(), tokenSet.fragments().values()));
    Machine nfa = Machine.of(automata.nfa(), automata.determinized(), effects);
    Machine simplified = Machine.of(automata.simplified(), automata.determinized(), effects);
    Machine dfa = Machine.of(automata.determinized());
    Machine minimal = Machine.of(automata.minimal());

    String name = tokenSet.name().simpleName();
    List<Stage> stages =
        List.of(
            new Stage("NFA", nfa, name + ".nfa.dot"),
            new Stage("Simplified NFA", simplified, ""),
            new Stage("DFA", dfa, name + ".dfa.dot"),
            new Stage("Minimal DFA", minimal, name + ".minimal.dot"));

    Map<String, String> files = new LinkedHashMap<>();
    for (Stage stage : stages) {
      if (!stage.file().isEmpty()) {
        files.put(stage.file(), new Dot(effects, notation).write(name, stage.machine()));
      }
    }
    String data = new PageData(tokenSet, automata, effects, notation).write(stages, minimal, plan);
    files.put(name + ".html", Page.around(data));
    return files;
  }
}
