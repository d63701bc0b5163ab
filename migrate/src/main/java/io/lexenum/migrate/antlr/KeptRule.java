package io.lexenum.migrate.antlr;

import io.lexenum.migrate.draft.Constant;
import io.lexenum.migrate.draft.Rule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A token rule of a grammar whose code is kept: in the enum as patterns, or else interpreted. */
final class KeptRule {
  final org.antlr.v4.tool.Rule source;
  final RuleCode code;

  /** The whole rule as one pattern, without its code. */
  final Rule whole;

  /** Whether it uses a rule that has a predicate, which may be itself. */
  final boolean usesPredicate;

  List<Rule> patterns = List.of();

  /** Why no pattern can stand for it, or null if some do. */
  @Nullable String obstacle;

  KeptRule(org.antlr.v4.tool.Rule source, Rule whole, RuleCode code, boolean usesPredicate) {
    this.usesPredicate = usesPredicate;
    this.source = source;
    this.whole = whole;
    this.code = code;
  }

  Constant constant() {
    return whole.effect.constant();
  }

  boolean isInterpreted() {
    return obstacle != null;
  }
}
