package io.lexenum.migrate.antlr;

import static io.lexenum.migrate.antlr.RuleReader.partsOf;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.tool.LexerGrammar;
import org.antlr.v4.tool.Rule;
import org.antlr.v4.tool.ast.GrammarAST;

/**
 * Finds the actions in the middle of a rule whose distance from its start varies. ANTLR caches the
 * distance that it saw first, so where such an action finds the stream depends on earlier input,
 * and on what else is in the cache.
 */
final class DriftingActions {
  private static final int VARIES = -1;

  private final LexerGrammar lexer;
  private final Leaves leaves;
  private final Set<String> entered = new HashSet<>();
  private final List<GrammarAST> found = new ArrayList<>();

  private DriftingActions(LexerGrammar lexer, Leaves leaves) {
    this.lexer = lexer;
    this.leaves = leaves;
  }

  static List<GrammarAST> in(Rule rule, LexerGrammar lexer, Leaves leaves) {
    DriftingActions search = new DriftingActions(lexer, leaves);
    if (!rule.actions.isEmpty()) {
      search.walk(RuleCode.bodyOf(rule), 0, true);
    }
    return search.found;
  }

  /** Gives the distance after a part, which is the last if nothing can be read after it. */
  private int walk(GrammarAST node, int before, boolean last) {
    List<GrammarAST> parts = partsOf(node);
    return switch (node.getType()) {
      case ANTLRParser.BLOCK -> {
        List<Integer> ends = parts.stream().map(it -> walk(it, before, last)).distinct().toList();
        yield ends.size() == 1 ? ends.get(0) : VARIES;
      }
      case ANTLRParser.ALT -> {
        int at = before;
        for (int i = 0; i < parts.size(); i++) {
          boolean onlyCode = parts.stream().skip(i + 1L).allMatch(RuleCode::isCode);
          at = walk(parts.get(i), at, last && onlyCode);
        }
        yield at;
      }
      case ANTLRParser.LEXER_ALT_ACTION -> walk(parts.get(0), before, last);
      case ANTLRParser.ASSIGN, ANTLRParser.PLUS_ASSIGN, ANTLRParser.DOT ->
          walk(parts.get(1), before, last);
      case ANTLRParser.OPTIONAL, ANTLRParser.CLOSURE, ANTLRParser.POSITIVE_CLOSURE -> {
        boolean once = node.getType() == ANTLRParser.OPTIONAL;
        walk(parts.get(0), once ? before : VARIES, once && last);
        yield VARIES;
      }
      case ANTLRParser.TOKEN_REF -> through(node.getText(), before);
      case ANTLRParser.ACTION -> {
        // Those of the rules that it uses never run.
        if (before == VARIES && !last && entered.isEmpty()) {
          found.add(node);
        }
        yield before;
      }
      case ANTLRParser.SEMPRED, ANTLRParser.EPSILON -> before;
      case ANTLRParser.STRING_LITERAL -> plus(before, leaves.of(node).size());
      default -> plus(before, 1);
    };
  }

  private int through(String rule, int before) {
    if (rule.equals("EOF") || before == VARIES || !entered.add(rule)) {
      return VARIES;
    }
    int after = walk(RuleCode.bodyOf(lexer.getRule(rule)), before, false);
    entered.remove(rule);
    return after;
  }

  private static int plus(int distance, int symbols) {
    return distance == VARIES ? VARIES : distance + symbols;
  }
}
