package io.lexenum.migrate.emit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.lexenum.migrate.draft.Draft;
import io.lexenum.migrate.draft.Names;
import io.lexenum.migrate.draft.Place;
import io.lexenum.migrate.pattern.Fragment;
import io.lexenum.migrate.pattern.Spelled;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The string constants that patterns share. Each is declared after those that it uses. */
final class Parts {
  private final Draft draft;
  private final Names names = new Names();
  private final Map<Fragment, String> used = new HashMap<>();

  Parts(Draft draft) {
    this.draft = draft;
  }

  /** The constant as it is written outside its class. */
  String reference(Fragment fragment) {
    return draft.nestedClass("Part") + "." + nameOf(fragment);
  }

  private String nameOf(Fragment fragment) {
    if (!used.containsKey(fragment)) {
      used.put(fragment, names.fresh(Names.upperSnake(fragment.name)));
      usedBy(fragment).forEach(this::nameOf);
    }
    return requireNonNull(used.get(fragment));
  }

  private List<Fragment> usedBy(Fragment fragment) {
    return draft.printer.constant(fragment).pieces().stream()
        .map(Spelled.Piece::fragment)
        .filter(Objects::nonNull)
        .toList();
  }

  /** Call it after every pattern is written. */
  void write(Source out) {
    List<Fragment> unused =
        draft.fragments.stream().filter(it -> it.namesText && !used.containsKey(it)).toList();
    if (!unused.isEmpty()) {
      String list = unused.stream().map(it -> it.name).collect(joining(", "));
      draft.note(new Place(draft.grammar, 0), withoutConstant(list));
    }
    for (Fragment fragment : unused.stream().filter(it -> !it.comments.isEmpty()).toList()) {
      out.gap();
      out.comment(fragment.comments);
      out.comment(
          List.of("(That was about " + fragment.name + ", which needs no string constant.)"));
    }
    if (used.isEmpty()) {
      return;
    }
    out.gap();
    out.line("/** What the patterns share. */");
    out.line("private static final class " + draft.nestedClass("Part") + " {");
    out.indent();
    Set<Fragment> declared = new HashSet<>();
    draft.fragments.stream().filter(used::containsKey).forEach(it -> declare(it, declared, out));
    used.keySet().stream()
        .sorted(Comparator.comparing(this::nameOf))
        .forEach(it -> declare(it, declared, out));
    out.outdent();
    out.line("}");
  }

  private static String withoutConstant(String names) {
    return "the enum has no string constant for " + names + ": unused, or written out where used.";
  }

  private void declare(Fragment fragment, Set<Fragment> declared, Source out) {
    if (declared.add(fragment)) {
      usedBy(fragment).forEach(it -> declare(it, declared, out));
      if (!fragment.comments.isEmpty()) {
        out.gap();
        out.comment(fragment.comments);
      }
      String start =
          "static final "
              + Imports.nameOf("java.lang.String", draft)
              + " "
              + nameOf(fragment)
              + " = ";
      out.pattern(start, draft.printer.constant(fragment), this::nameOf, ";");
    }
  }
}
