package io.lexenum.migrate.antlr;

import static java.util.Objects.requireNonNull;

import io.lexenum.migrate.draft.Draft;
import io.lexenum.migrate.draft.GrammarException;
import io.lexenum.migrate.draft.Place;
import io.lexenum.migrate.pattern.Expr;
import io.lexenum.migrate.pattern.Exprs;
import io.lexenum.migrate.pattern.Fragment;
import io.lexenum.migrate.pattern.NamedClasses;
import io.lexenum.processor.regex.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.antlr.v4.misc.CharSupport;
import org.antlr.v4.misc.EscapeSequenceParsing;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.tool.ast.GrammarAST;
import org.antlr.v4.tool.ast.QuantifierAST;

/** Turns the syntax tree of a lexer rule into an expression, and marks the code in it. */
final class RuleReader {
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:[pP]\\{([^}]+)}|.)");

  private final Draft draft;
  private final Leaves leaves;
  private final Map<String, Fragment> fragments;
  private final NamedClasses classes = new NamedClasses("ANTLR 4.13 (Unicode 15.0)");

  /** Whether a class runs the predicates and actions, so that the patterns only leave them out. */
  private final boolean codeIsKept;

  RuleReader(Draft draft, Leaves leaves, Map<String, Fragment> fragments, boolean codeIsKept) {
    this.codeIsKept = codeIsKept;
    this.draft = draft;
    this.leaves = leaves;
    this.fragments = fragments;
  }

  /** The comment is where untranslated actions are marked. */
  Expr read(org.antlr.v4.tool.Rule rule, List<String> comment) {
    return new Walk(rule, comment)
        .read((GrammarAST) rule.ast.getFirstChildWithType(ANTLRParser.BLOCK));
  }

  static List<GrammarAST> children(GrammarAST node) {
    return node.getChildCount() == 0 ? List.of() : List.of(node.getChildrenAsArray());
  }

  /** The children, without options. */
  static List<GrammarAST> partsOf(GrammarAST node) {
    return children(node).stream()
        .filter(
            it ->
                it.getType() != ANTLRParser.OPTIONS && it.getType() != ANTLRParser.ELEMENT_OPTIONS)
        .toList();
  }

  private Expr text(GrammarAST literal) {
    int[] written =
        CharSupport.getStringFromGrammarStringLiteral(literal.getText()).codePoints().toArray();
    List<Expr> row = new ArrayList<>();
    for (CodePointSet set : leaves.of(literal)) {
      row.add(new Expr.Chars(set, written[row.size()], List.of()));
    }
    return Exprs.sequence(row);
  }

  private Expr set(GrammarAST set) {
    List<Fragment> parts = new ArrayList<>();
    for (GrammarAST brackets : set.getNodesWithType(ANTLRParser.LEXER_CHAR_SET)) {
      for (MatchResult escape : ESCAPE.matcher(brackets.getText()).results().toList()) {
        if (escape.group(1) != null) {
          parts.add(property(escape.group(1)));
        }
      }
    }
    return new Expr.Chars(leaves.of(set).get(0), -1, parts.stream().distinct().toList());
  }

  private Fragment property(String name) {
    String written = "\\p{" + name + "}";
    CodePointSet set =
        Leaves.toSet(EscapeSequenceParsing.parseEscape(written, 0).propertyIntervalSet);
    String inJava = name.length() <= 2 || name.contains("=") ? written : "\\p{Is" + name + "}";
    return classes.of("UNICODE_" + name.toUpperCase(Locale.ROOT), written, inJava, set);
  }

  private final class Walk {
    private final org.antlr.v4.tool.Rule rule;
    private final List<String> comment;

    Walk(org.antlr.v4.tool.Rule rule, List<String> comment) {
      this.rule = rule;
      this.comment = comment;
    }

    Expr read(GrammarAST node) {
      return switch (node.getType()) {
        case ANTLRParser.BLOCK -> Exprs.choice(parts(node));
        case ANTLRParser.ALT -> Exprs.sequence(parts(node));
        case ANTLRParser.LEXER_ALT_ACTION, ANTLRParser.NOT -> read(children(node).get(0));
        case ANTLRParser.ASSIGN, ANTLRParser.PLUS_ASSIGN, ANTLRParser.DOT ->
            read(children(node).get(1));
        case ANTLRParser.OPTIONAL -> repeat(node, 0, 1);
        case ANTLRParser.CLOSURE -> repeat(node, 0, Expr.Repeat.UNBOUNDED);
        case ANTLRParser.POSITIVE_CLOSURE -> repeat(node, 1, Expr.Repeat.UNBOUNDED);
        case ANTLRParser.STRING_LITERAL -> text(node);
        case ANTLRParser.SET, ANTLRParser.RANGE, ANTLRParser.LEXER_CHAR_SET -> set(node);
        case ANTLRParser.WILDCARD -> Exprs.ANY;
        case ANTLRParser.EPSILON -> Exprs.EMPTY;
        case ANTLRParser.TOKEN_REF ->
            node.getText().equals("EOF")
                ? Exprs.END
                : new Expr.Ref(requireNonNull(fragments.get(node.getText())));
        case ANTLRParser.SEMPRED -> codeIsKept ? Exprs.EMPTY : predicate(node);
        case ANTLRParser.ACTION -> codeIsKept ? Exprs.EMPTY : action(node);
        default ->
            throw new GrammarException(
                GrammarLoader.placeOf(node), node.getText() + " cannot be part of a lexer rule");
      };
    }

    private List<Expr> parts(GrammarAST node) {
      return partsOf(node).stream().map(this::read).toList();
    }

    private Expr repeat(GrammarAST node, int min, int max) {
      return Exprs.repeat(
          read(children(node).get(0)), min, max, !((QuantifierAST) node).isGreedy());
    }

    private Expr predicate(GrammarAST node) {
      String code = node.getText();
      boolean first =
          !rule.isFragment()
              && node.getChildIndex() == 0
              && isOutermost((GrammarAST) node.getParent());
      Expr test =
          LexerCode.isJava(rule.g)
              ? Predicates.translate(code.substring(1, code.lastIndexOf('}')), first)
              : null;
      if (test == null) {
        List<String> mark =
            draft.predicates.computeIfAbsent(
                requireNonNull(fragments.get(rule.name)), unseen -> new ArrayList<>());
        String text = "a predicate of " + rule.name + " is not translated. Do that in a guard.";
        draft.todo(GrammarLoader.placeOf(node), mark, text, code);
      }
      return test == null ? Exprs.EMPTY : test;
    }

    private boolean isOutermost(GrammarAST alternative) {
      GrammarAST parent = (GrammarAST) alternative.getParent();
      return parent.getType() == ANTLRParser.LEXER_ALT_ACTION
          ? isOutermost(parent)
          : parent.getParent().getType() == ANTLRParser.RULE;
    }

    private Expr action(GrammarAST node) {
      Place place = GrammarLoader.placeOf(node);
      if (rule.isFragment()) {
        draft.note(
            place,
            comment,
            "an action of " + rule.name + " is left out: ANTLR never runs actions in a fragment.");
      } else if (!node.getText().matches("\\{\\s*}")) {
        draft.todo(
            place, comment, "an action of " + rule.name + " is not translated.", node.getText());
      }
      return Exprs.EMPTY;
    }
  }
}
