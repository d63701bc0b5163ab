package io.lexenum.migrate.jflex;

import io.lexenum.migrate.draft.Draft;
import io.lexenum.migrate.draft.Names;
import io.lexenum.migrate.pattern.Expr;
import io.lexenum.migrate.pattern.Exprs;
import io.lexenum.processor.regex.CodePointSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Names a rule after its pattern, for an action that names no token. */
final class RuleNames {
  private static final int MAX_WORDS = 4;

  private RuleNames() {}

  /** The best first. */
  static List<String> of(Expr pattern, List<String> modes, Set<String> macros) {
    boolean inOneMode = modes.size() == 1 && !modes.contains(Draft.DEFAULT_MODE);
    String mode = inOneMode ? Names.upperSnake(modes.get(0)) + "_" : "";
    // In {Blank}* "(" the blanks say nothing.
    List<Expr> items = Exprs.items(pattern).stream().dropWhile(Exprs::canBeEmpty).toList();
    String start = textAtStart(items);
    boolean startsWithWord = start.chars().filter(Character::isLetter).count() > 1;
    for (Expr item : items.isEmpty() ? Exprs.items(pattern) : items) {
      Expr named = item instanceof Expr.Repeat repeat ? repeat.body() : item;
      if (!startsWithWord
          && named instanceof Expr.Ref ref
          && macros.contains(ref.fragment().name)) {
        String name = Names.upperSnake(ref.fragment().name);
        return List.of(name, mode + name);
      }
    }
    return List.of(mode + describe(pattern, start));
  }

  private static String textAtStart(List<Expr> items) {
    StringBuilder start = new StringBuilder();
    for (Expr item : items) {
      if (!(item instanceof Expr.Chars chars) || chars.written() < 0) {
        break;
      }
      start.appendCodePoint(chars.written());
    }
    return start.toString();
  }

  private static String describe(Expr pattern, String start) {
    if (holdsOnly(pattern, c -> "\n\r\013\f\u0085\u2028\u2029".indexOf(c) >= 0)) {
      return "LINE_BREAK";
    } else if (holdsOnly(pattern, c -> c <= ' ' || c == 0x85 || Character.isSpaceChar(c))) {
      return "WHITESPACE";
    } else if (!start.isEmpty()) {
      List<String> words = List.of(Names.ofText(start).split("_", -1));
      return String.join("_", words.subList(0, Math.min(words.size(), MAX_WORDS)));
    } else if (holdsOnly(pattern, Character::isDigit)) {
      return "DIGITS";
    } else if (holdsOnly(pattern, c -> Character.isLetterOrDigit(c) || c == '_')) {
      return "WORD";
    }
    List<Expr.Chars> row = Exprs.row(pattern);
    return row != null && row.size() == 1 ? "OTHER" : "TEXT";
  }

  private static boolean holdsOnly(Expr pattern, IntPredicate test) {
    return !Exprs.contains(
        pattern, it -> it instanceof Expr.Chars chars && !all(chars.set(), test));
  }

  private static boolean all(CodePointSet set, IntPredicate test) {
    return IntStream.range(0, set.rangeCount())
        .allMatch(range -> IntStream.rangeClosed(set.first(range), set.last(range)).allMatch(test));
  }
}
