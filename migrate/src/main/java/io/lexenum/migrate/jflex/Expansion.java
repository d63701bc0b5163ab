package io.lexenum.migrate.jflex;

import static java.util.Objects.requireNonNull;

import io.lexenum.migrate.draft.GrammarException;
import io.lexenum.migrate.draft.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import jflex.core.RegExp;
import jflex.core.sym;

/**
 * Checks that the rules can be expanded, before JFlex does so with no limit. It looks at each node
 * once, so it is quick even where macros double in size at each step.
 */
final class Expansion {
  private static final int MAX_DEPTH = 500;
  private static final int MAX_PARTS = 1_000_000;
  private static final int MAX_COUNT = 10_000;

  /** The parts are counted with every macro and count written out. */
  private record Extent(int depth, long parts) {}

  private final Specification spec;
  private final Map<RegExp, Extent> known = new HashMap<>();

  /** The macros that are being measured. JFlex itself overflows its stack on some cycles. */
  private final Set<String> open = new HashSet<>();

  private Expansion(Specification spec) {
    this.spec = spec;
  }

  static void checkCount(int count, Place place) {
    if (count > MAX_COUNT) {
      throw passed(place, "a count is higher than %,d", MAX_COUNT);
    }
  }

  static void check(Specification spec) {
    Expansion expansion = new Expansion(spec);
    long parts = 0;
    for (int rule = 0; rule < spec.rules.getNum(); rule++) {
      Place place = spec.rulePlaces.get(rule);
      for (RegExp side : new RegExp[] {spec.rules.getRegExp(rule), spec.rules.getLookAhead(rule)}) {
        parts += side == null ? 0 : expansion.measure(side, 0, place).parts();
      }
      if (parts > MAX_PARTS) {
        throw passed(
            place, "with macros and counts written out, the rules have over %,d parts", MAX_PARTS);
      }
    }
  }

  private Extent measure(RegExp node, int above, Place place) {
    Extent extent = known.get(node);
    if (above + (extent == null ? 0 : extent.depth()) > MAX_DEPTH) {
      throw passed(place, "the rule nests more than %,d levels deep", MAX_DEPTH);
    }
    if (extent != null) {
      return extent;
    }
    String macro =
        Internals.type(node) == sym.MACROUSE ? Internals.content(node, String.class) : null;
    if (macro != null && !open.add(macro)) {
      throw new GrammarException(
          requireNonNull(spec.macroPlaces.get(macro)), "Macro " + macro + " contains a cycle.");
    }
    int depth = 0;
    long parts = 0;
    for (RegExp part : partsOf(node)) {
      Extent its = measure(part, above + 1, place);
      depth = Math.max(depth, its.depth() + 1);
      parts = Math.min(parts + its.parts(), MAX_PARTS + 1);
    }
    open.remove(macro);
    extent = new Extent(depth, Math.max(parts, 1));
    known.put(node, extent);
    return extent;
  }

  /** The cause has a place for the limit. */
  private static GrammarException passed(Place place, String cause, int limit) {
    return new GrammarException(
        place, String.format(Locale.ROOT, cause, limit) + ", which is the limit");
  }

  private List<RegExp> partsOf(RegExp node) {
    int type = Internals.type(node);
    List<RegExp> parts = new ArrayList<>();
    switch (type) {
      case sym.BAR, sym.CONCAT -> {
        // A long row is a tree that leans to the left, but it is one level.
        RegExp rest = node;
        for (; Internals.type(rest) == type; rest = Internals.left(rest)) {
          parts.add(Internals.right(rest));
        }
        parts.add(rest);
      }
      case sym.STAR, sym.PLUS, sym.QUESTION, sym.BANG, sym.TILDE ->
          parts.add(Internals.content(node, RegExp.class));
      case sym.CCLASSOP -> {
        RegExp operation = Internals.content(node, RegExp.class);
        parts.addAll(List.of(Internals.left(operation), Internals.right(operation)));
      }
      case sym.CCLASS, sym.CCLASSNOT -> {
        for (Object member : Internals.content(node, List.class)) {
          parts.add((RegExp) member);
        }
      }
      case sym.MACROUSE -> {
        // JFlex reports one that is missing.
        RegExp body = spec.macros.getDefinition(Internals.content(node, String.class));
        parts.addAll(body == null ? List.of() : List.of(body));
      }
      default -> {}
    }
    return parts;
  }
}
