package io.lexenum.migrate.pattern;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression with a name. It becomes a {@code @Fragment}. */
public final class Fragment {
  public final String name;
  public final List<String> comments = new ArrayList<>();

  /** Set after all fragments exist, since they may refer to each other in any order. */
  public Expr body = Exprs.NOTHING;

  /** Whether the name says more than the text that it stands for. False for a token's name. */
  public boolean namesText = true;

  /** Whether it is a class that others are made from, whose users see to its case. */
  boolean insideClasses;

  /** What to write in place of the body, if there is a shorter spelling. */
  @Nullable String spelling;

  public Fragment(String name) {
    this.name = name;
  }
}
