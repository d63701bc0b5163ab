package io.lexenum.migrate.emit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.lexenum.migrate.draft.Draft;
import io.lexenum.migrate.draft.Names;
import io.lexenum.migrate.pattern.Expr;
import io.lexenum.migrate.pattern.Exprs;
import io.lexenum.migrate.pattern.Printer;
import java.util.ArrayList;
import java.util.List;

/** Writes the rules that nest as calls that build them for the matcher in {@code nesting.txt}. */
final class NestingRules {
  private static final int WIDTH = 96;

  private final Draft draft;
  private final Printer printer = new Printer(false);

  NestingRules(Draft draft) {
    this.draft = draft;
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    String type = draft.nestedClass("Nesting");
    draft
        .nestingRules
        .values()
        .forEach(
            name -> lines.add("  static final " + type + " " + name + " = new " + type + "();"));
    lines.add("");
    lines.add("  static {");
    draft.nestingRules.forEach(
        (fragment, name) -> {
          Source comment = new Source();
          comment.comment(fragment.comments);
          comment.toString().lines().forEach(line -> lines.add("    " + line));
          lines.addAll(
              ("    " + name + ".is(" + call(fragment.body, "      ") + ");").lines().toList());
        });
    lines.add("  }");
    return lines;
  }

  private String call(Expr expr, String margin) {
    Printer.Literal literal =
        Exprs.contains(expr, Expr.Ref.class::isInstance) ? null : printer.literal(expr);
    if (literal != null && !literal.ignoreCase()) {
      return "text(" + Source.quote(literal.text()) + ")";
    } else if (expr instanceof Expr.Chars chars) {
      return "oneOf(" + Source.quote(printer.pattern(new Expr.Chars(chars.set())).text()) + ")";
    } else if (expr instanceof Expr.Ref ref) {
      return requireNonNull(draft.nestingRules.get(ref.fragment()));
    } else if (expr instanceof Expr.Repeat repeat) {
      String kind = repeat.max() == 1 ? "optional" : repeat.min() == 0 ? "star" : "plus";
      return call(
          repeat.lazy() ? Names.lowerCamel("lazy_" + kind) : kind, List.of(repeat.body()), margin);
    } else if (expr instanceof Expr.Choice choice) {
      return call("either", choice.options(), margin);
    }
    return expr instanceof Expr.End ? "end()" : call("inTurn", joined(Exprs.parts(expr)), margin);
  }

  private String call(String method, List<Expr> parts, String margin) {
    List<String> arguments = parts.stream().map(part -> call(part, margin + "  ")).toList();
    String flat = method + "(" + String.join(", ", arguments) + ")";
    return margin.length() + flat.length() <= WIDTH - "      ".length()
        ? flat
        : method
            + "("
            + arguments.stream().map(it -> "\n" + margin + it).collect(joining(","))
            + ")";
  }

  /** With neighbouring characters as one item. */
  private static List<Expr> joined(List<Expr> items) {
    List<Expr> joined = new ArrayList<>();
    boolean afterCharacter = false;
    for (Expr item : items) {
      boolean character = item instanceof Expr.Chars chars && chars.set().size() == 1;
      joined.add(
          character && afterCharacter
              ? Exprs.sequence(joined.remove(joined.size() - 1), item)
              : item);
      afterCharacter = character;
    }
    return joined;
  }
}
