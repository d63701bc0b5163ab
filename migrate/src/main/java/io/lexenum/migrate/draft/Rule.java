package io.lexenum.migrate.draft;

import io.lexenum.migrate.pattern.Expr;
import io.lexenum.migrate.pattern.Language;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One {@code @Token} or {@code @Literal}. */
public final class Rule {
  /** What messages call it. */
  public final String name;

  public final Place place;
  public final Expr pattern;
  public final List<String> modes;
  public Effect effect;
  public int priority;

  /** Whether the importer made it up, so that nobody would miss it. */
  public boolean auxiliary;

  /**
   * Null unless it has predicates that are not translated, so that its pattern matches too much.
   */
  public @Nullable Guard guard;

  private @Nullable Language language;

  public Rule(String name, Place place, Expr pattern, List<String> modes, Effect effect) {
    this.name = name;
    this.place = place;
    this.pattern = pattern;
    this.modes = modes;
    this.effect = effect;
  }

  public Rule with(Expr other) {
    return new Rule(name, place, other, modes, effect);
  }

  /** What it matches, if its lookaround holds. */
  public Language language() {
    if (language == null) {
      language = Language.ofPattern(pattern);
    }
    return language;
  }

  /** What a match comes to. Between rules with equal outcomes it does not matter which wins. */
  List<Object> outcome() {
    return guard == null ? List.of(effect) : List.of(effect, guard);
  }

  public boolean sharesAModeWith(Rule other) {
    return !Collections.disjoint(modes, other.modes);
  }
}
