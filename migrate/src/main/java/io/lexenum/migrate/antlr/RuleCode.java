package io.lexenum.migrate.antlr;

import static io.lexenum.migrate.antlr.RuleReader.children;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.tool.Rule;
import org.antlr.v4.tool.ast.GrammarAST;

/**
 * Where the code of a rule stands.
 *
 * @param before the predicates at its start
 * @param after the predicates at its end
 * @param early the actions at a fixed distance from its start
 * @param actions the actions at its end
 * @param inside whether any other code is in it, not counting the rules that it uses
 */
record RuleCode(
    List<GrammarAST> before,
    List<GrammarAST> after,
    List<Early> early,
    List<GrammarAST> actions,
    boolean inside) {
  /** An action that comes after so many symbols. */
  record Early(GrammarAST action, int distance) {}

  static RuleCode of(Rule rule, Leaves leaves) {
    List<GrammarAST> row = new ArrayList<>();
    addInARow(bodyOf(rule), row);
    List<GrammarAST> before = row.stream().takeWhile(RuleCode::isPredicate).toList();
    int end = row.size();
    while (end > before.size() && isCode(row.get(end - 1))) {
      end--;
    }
    List<GrammarAST> last = row.subList(end, row.size());
    List<GrammarAST> middle = row.subList(before.size(), end);
    List<Early> early = earlyActions(middle, leaves);
    return new RuleCode(
        before,
        last.stream().filter(RuleCode::isPredicate).toList(),
        early,
        last.stream().filter(it -> !isPredicate(it)).toList(),
        middle.stream().filter(RuleCode::hasCode).count() > early.size());
  }

  private static List<Early> earlyActions(List<GrammarAST> row, Leaves leaves) {
    List<Early> early = new ArrayList<>();
    int distance = 0;
    for (GrammarAST item : row) {
      if (isLeaf(item)) {
        distance += leaves.of(item).size();
      } else if (item.getType() == ANTLRParser.ACTION) {
        early.add(new Early(item, distance));
      } else {
        break;
      }
    }
    return early;
  }

  private static boolean isLeaf(GrammarAST node) {
    return node.getType() == ANTLRParser.STRING_LITERAL
        || node.getType() == ANTLRParser.LEXER_CHAR_SET;
  }

  static GrammarAST bodyOf(Rule rule) {
    return (GrammarAST) rule.ast.getFirstChildWithType(ANTLRParser.BLOCK);
  }

  static boolean hasPredicate(Rule rule) {
    return !rule.ast.getNodesWithType(ANTLRParser.SEMPRED).isEmpty();
  }

  boolean hasPredicatesAtEnds() {
    return !before.isEmpty() || !after.isEmpty();
  }

  /** The parts that every match goes through in turn, without needless brackets. */
  private static void addInARow(GrammarAST node, List<GrammarAST> row) {
    List<GrammarAST> parts = RuleReader.partsOf(node);
    if (node.getType() == ANTLRParser.ALT) {
      parts.forEach(part -> addInARow(part, row));
    } else if (node.getType() == ANTLRParser.LEXER_ALT_ACTION
        || (node.getType() == ANTLRParser.BLOCK && parts.size() == 1)) {
      addInARow(parts.get(0), row);
    } else {
      row.add(node);
    }
  }

  private static boolean isPredicate(GrammarAST node) {
    return node.getType() == ANTLRParser.SEMPRED;
  }

  static boolean isCode(GrammarAST node) {
    return isPredicate(node) || node.getType() == ANTLRParser.ACTION;
  }

  private static boolean hasCode(GrammarAST node) {
    return isCode(node) || children(node).stream().anyMatch(RuleCode::hasCode);
  }
}
