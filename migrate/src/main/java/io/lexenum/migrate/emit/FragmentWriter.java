package io.lexenum.migrate.emit;

import static java.util.stream.Collectors.joining;

import io.lexenum.migrate.draft.Draft;
import io.lexenum.migrate.draft.Place;
import io.lexenum.migrate.pattern.Expr;
import io.lexenum.migrate.pattern.Fragment;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Writes the {@code @Fragment} annotations that an enum's patterns need. */
final class FragmentWriter {
  private final Draft draft;
  private final Imports imports;
  private final Set<Fragment> written = new HashSet<>();

  FragmentWriter(Draft draft, Imports imports) {
    this.draft = draft;
    this.imports = imports;
  }

  /** The grammar's own come first, in its order. */
  void write(List<Expr> patterns, Source out) {
    Set<Fragment> used = usedBy(patterns);
    written.addAll(used);
    for (Fragment fragment :
        Stream.concat(draft.fragments.stream().filter(used::contains), used.stream())
            .distinct()
            .toList()) {
      out.comment(fragment.comments);
      String name = Source.quote(draft.printer.nameOf(fragment));
      String start = imports.annotation("Fragment") + "(name = " + name + ", value = ";
      out.pattern(start, draft.printer.valueOf(fragment), ")");
    }
  }

  private Set<Fragment> usedBy(List<Expr> patterns) {
    Deque<Fragment> open = new ArrayDeque<>();
    patterns.forEach(pattern -> open.addAll(draft.printer.pattern(pattern).fragments()));
    Set<Fragment> used = new LinkedHashSet<>();
    while (!open.isEmpty()) {
      Fragment fragment = open.remove();
      if (used.add(fragment)) {
        open.addAll(draft.printer.valueOf(fragment).fragments());
      }
    }
    return used;
  }

  /** Tells of those that no enum got, and keeps their comments. Call it last. */
  void writeLeftOut(Source out) {
    List<Fragment> unused =
        draft.fragments.stream().filter(it -> it.namesText && !written.contains(it)).toList();
    if (!unused.isEmpty()) {
      String list = unused.stream().map(it -> it.name).collect(joining(", "));
      draft.note(
          new Place(draft.grammar, 0),
          "the enum has no fragment for " + list + ": unused, or written out where used.");
    }
    for (Fragment fragment : unused.stream().filter(it -> !it.comments.isEmpty()).toList()) {
      out.gap();
      out.comment(fragment.comments);
      out.comment(List.of("(That was about " + fragment.name + ", which needs no fragment.)"));
    }
  }
}
