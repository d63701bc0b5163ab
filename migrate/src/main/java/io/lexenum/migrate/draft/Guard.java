package io.lexenum.migrate.draft;

import java.util.List;

/** The method into which the user must translate the predicates of a rule. */
public final class Guard {
  /** The name of the rule. */
  public final String rule;

  /** For each rule in it that has such predicates, the comment that marks them. */
  public final List<List<String>> predicates;

  /** The statements that stand in until then. */
  public List<String> body = List.of("return true;");

  public Guard(String rule, List<List<String>> predicates) {
    this.rule = rule;
    this.predicates = predicates;
  }
}
