package io.lexenum.migrate.antlr;

import static io.lexenum.migrate.antlr.RuleReader.partsOf;
import static java.util.stream.Collectors.joining;

import io.lexenum.processor.regex.CodePointSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.tool.LexerGrammar;
import org.antlr.v4.tool.Rule;
import org.antlr.v4.tool.ast.GrammarAST;
import org.antlr.v4.tool.ast.QuantifierAST;

/**
 * Writes the interpreted rules as the adapter's {@code LexerRules} reads them: as in the grammar,
 * but with case and Unicode properties spelled out, and with numbers in place of code.
 */
final class RuleNotation {
  private final Leaves leaves;
  private final KeptCode code;

  /** The rules that are written or will be, and those of them that wait to be as fragments. */
  private final Set<String> known = new HashSet<>();

  private final List<String> waiting = new ArrayList<>();

  private RuleNotation(Leaves leaves, KeptCode code) {
    this.leaves = leaves;
    this.code = code;
  }

  /** One text for each rule, mode and fragment. */
  static List<String> write(List<Rule> rules, LexerGrammar lexer, Leaves leaves, KeptCode code) {
    RuleNotation notation = new RuleNotation(leaves, code);
    rules.forEach(rule -> notation.known.add(rule.name));
    List<String> texts = new ArrayList<>();
    String mode = LexerGrammar.DEFAULT_MODE_NAME;
    for (Rule rule : rules) {
      if (!rule.mode.equals(mode)) {
        mode = rule.mode;
        texts.add("mode " + mode + ";");
      }
      texts.add(notation.rule(rule, true));
    }
    while (!notation.waiting.isEmpty()) {
      texts.add("fragment " + notation.rule(lexer.getRule(notation.waiting.remove(0)), false));
    }
    return texts;
  }

  /** ANTLR runs only the actions of the rule that a token starts with. */
  private String rule(Rule rule, boolean withActions) {
    return rule.name + " : " + options(RuleCode.bodyOf(rule), withActions) + " ;";
  }

  private String options(GrammarAST block, boolean withActions) {
    return partsOf(block).stream().map(it -> part(it, withActions)).collect(joining(" | "));
  }

  private String part(GrammarAST node, boolean withActions) {
    List<GrammarAST> parts = partsOf(node);
    return switch (node.getType()) {
      case ANTLRParser.BLOCK -> "(" + options(node, withActions) + ")";
      case ANTLRParser.ALT ->
          parts.stream()
              .map(it -> part(it, withActions))
              .filter(it -> !it.isEmpty())
              .collect(joining(" "));
      case ANTLRParser.LEXER_ALT_ACTION, ANTLRParser.NOT -> part(parts.get(0), withActions);
      case ANTLRParser.ASSIGN, ANTLRParser.PLUS_ASSIGN, ANTLRParser.DOT ->
          part(parts.get(1), withActions);
      case ANTLRParser.OPTIONAL -> repeat(node, "?", withActions);
      case ANTLRParser.CLOSURE -> repeat(node, "*", withActions);
      case ANTLRParser.POSITIVE_CLOSURE -> repeat(node, "+", withActions);
      case ANTLRParser.STRING_LITERAL -> text(leaves.of(node));
      case ANTLRParser.SET, ANTLRParser.RANGE, ANTLRParser.LEXER_CHAR_SET ->
          set(leaves.of(node).get(0));
      case ANTLRParser.WILDCARD -> ".";
      case ANTLRParser.TOKEN_REF -> use(node.getText());
      case ANTLRParser.SEMPRED -> "{" + code.predicate(node) + "}?";
      case ANTLRParser.ACTION -> withActions ? "{" + code.action(node) + "}" : "";
      default -> "";
    };
  }

  private String repeat(GrammarAST node, String operator, boolean withActions) {
    String body = part(partsOf(node).get(0), withActions);
    // ANTLR's tree has brackets around even one element.
    String bare = body.replaceFirst("^\\(([^\\s{(][^\\s]*(?<![?*+]))\\)$", "$1");
    return bare + operator + (((QuantifierAST) node).isGreedy() ? "" : "?");
  }

  private String use(String rule) {
    if (!rule.equals("EOF") && known.add(rule)) {
      waiting.add(rule);
    }
    return rule;
  }

  private static String text(List<CodePointSet> row) {
    return row.stream().allMatch(set -> set.size() == 1)
        ? row.stream().map(set -> character(set.first(0), "'")).collect(joining("", "'", "'"))
        : row.stream().map(RuleNotation::set).collect(joining(" "));
  }

  private static String set(CodePointSet set) {
    boolean negated = set.contains(0) && set.contains(Character.MAX_CODE_POINT);
    CodePointSet listed = negated ? set.complement() : set;
    StringBuilder text = new StringBuilder(negated ? "~[" : "[");
    for (int range = 0; range < listed.rangeCount(); range++) {
      text.append(character(listed.first(range), "]-"));
      if (listed.last(range) > listed.first(range)) {
        text.append(listed.last(range) > listed.first(range) + 1 ? "-" : "");
        text.append(character(listed.last(range), "]-"));
      }
    }
    return text + "]";
  }

  private static String character(int codePoint, String special) {
    int control = "\n\r\t".indexOf(codePoint);
    if (control >= 0) {
      return "\\" + "nrt".charAt(control);
    } else if (codePoint < ' ' || codePoint > '~') {
      return "\\u{%X}".formatted(codePoint);
    }
    return (codePoint == '\\' || special.indexOf(codePoint) >= 0 ? "\\" : "") + (char) codePoint;
  }
}
