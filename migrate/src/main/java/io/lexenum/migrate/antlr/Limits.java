package io.lexenum.migrate.antlr;

import io.lexenum.migrate.draft.GrammarException;
import io.lexenum.migrate.draft.Place;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonTokenStream;
import org.antlr.runtime.Token;
import org.antlr.v4.parse.ANTLRLexer;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.tool.ast.GrammarAST;

/** Refuses a grammar that would overflow the stack or never finish, in ANTLR's code or in ours. */
final class Limits {
  private static final int MAX_DEPTH = 100;
  private static final int MAX_ITEMS = 100_000;

  /** Of a part of a rule, with the rules that it uses written out. */
  private record Size(int depth, long items) {}

  private static final Size LEAF = new Size(0, 1);

  private final Map<String, GrammarAST> rules = new LinkedHashMap<>();
  private final Map<String, Size> sizes = new HashMap<>();

  private Limits() {}

  /** Comes before ANTLR's parser, which recurses at each bracket. */
  static void checkBrackets(Path file, String source) {
    ANTLRLexer lexer =
        new ANTLRLexer(new ANTLRStringStream(source)) {
          @Override
          public void emitErrorMessage(String message) {
            // The parser meets the same error.
          }
        };
    // It looks back at its tokens to tell a set in a lexer rule from an argument.
    lexer.tokens = new CommonTokenStream(lexer);
    int depth = 0;
    while (lexer.tokens.LA(1) != Token.EOF) {
      Token token = lexer.tokens.LT(1);
      depth += token.getType() == ANTLRLexer.LPAREN ? 1 : 0;
      depth -= token.getType() == ANTLRLexer.RPAREN ? 1 : 0;
      if (depth > MAX_DEPTH) {
        throw tooDeep(new Place(file, token.getLine()), "brackets");
      }
      lexer.tokens.consume();
    }
  }

  /** Comes before ANTLR's analysis, which recurses at each use of another rule. */
  static void checkRules(GrammarAST lexer) {
    Limits limits = new Limits();
    for (GrammarAST rule : lexer.getNodesWithType(ANTLRParser.RULE)) {
      limits.rules.put(rule.getChild(0).getText(), rule);
    }
    limits.rules.forEach(
        (name, rule) -> {
          Size size = limits.sizeOf(name, 0);
          if (size.depth() > MAX_DEPTH) {
            throw tooDeep(placeOf(rule), "the brackets and the rules that " + name + " uses");
          }
          if (size.items() > MAX_ITEMS) {
            throw new GrammarException(
                placeOf(rule),
                "with the rules that it uses written out, %s has more than %d items, which is the limit"
                    .formatted(name, MAX_ITEMS));
          }
        });
  }

  private static Place placeOf(GrammarAST rule) {
    return GrammarLoader.placeOf((GrammarAST) rule.getChild(0));
  }

  private static GrammarException tooDeep(Place place, String what) {
    return new GrammarException(
        place, what + " nest more than " + MAX_DEPTH + " deep, which is the limit");
  }

  /** Where a rule calls itself, that counts as one item. */
  private Size sizeOf(String name, int above) {
    GrammarAST rule = rules.get(name);
    if (rule != null && sizes.putIfAbsent(name, LEAF) == null) {
      sizes.put(name, sizeOf((GrammarAST) rule.getFirstChildWithType(ANTLRParser.BLOCK), above));
    }
    return sizes.getOrDefault(name, LEAF);
  }

  private Size sizeOf(GrammarAST node, int above) {
    if (node.getChildCount() == 0 || above > MAX_DEPTH) {
      boolean call = node.getType() == ANTLRParser.TOKEN_REF && above <= MAX_DEPTH;
      return call ? sizeOf(node.getText(), above) : LEAF;
    }
    int own = node.getType() == ANTLRParser.BLOCK ? 1 : 0;
    int depth = 0;
    long items = 0;
    for (GrammarAST child : RuleReader.children(node)) {
      Size size = sizeOf(child, above + own);
      depth = Math.max(depth, size.depth());
      items = Math.min(items + size.items(), MAX_ITEMS + 1);
      if (node.getType() == ANTLRParser.LEXER_ALT_ACTION) {
        break; // The commands that follow name tokens, and do not use their rules.
      }
    }
    return new Size(depth + own, items);
  }
}
