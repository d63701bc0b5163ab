package io.lexenum.migrate.antlr;

import static java.util.Objects.requireNonNull;

import io.lexenum.migrate.draft.Comments;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenStream;
import org.antlr.v4.parse.ANTLRLexer;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.tool.ast.GrammarAST;
import org.antlr.v4.tool.ast.GrammarRootAST;

/** Gives each comment to the rule that it is in, ends the line of, or comes before. */
final class RuleComments {
  /** The comments before the first rule, by file. */
  private final Map<Path, List<String>> headers = new HashMap<>();

  private final Map<List<Object>, List<String>> byRule = new HashMap<>();

  List<String> header(Path file) {
    return headers.getOrDefault(file, List.of());
  }

  List<String> of(Path file, String rule) {
    return byRule.getOrDefault(List.of(file, rule), List.of());
  }

  void collect(GrammarRootAST root) {
    TokenStream tokens = root.tokenStream;
    Path file = Path.of(tokens.getSourceName());
    List<GrammarAST> rules = root.getNodesWithType(ANTLRParser.RULE);
    rules.sort(Comparator.comparingInt(GrammarAST::getTokenStartIndex));
    int name = ((GrammarAST) root.getChild(0)).getToken().getTokenIndex();
    int next = 0;
    headers.put(file, new ArrayList<>());
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.getChannel() != ANTLRLexer.COMMENTS_CHANNEL) {
        continue;
      }
      while (next < rules.size() - 1
          && endsBefore(tokens.get(rules.get(next).getTokenStopIndex()), token)) {
        next++;
      }
      List<String> lines =
          i < name || rules.isEmpty()
              ? requireNonNull(headers.get(file))
              : byRule.computeIfAbsent(
                  List.of(file, rules.get(next).getChild(0).getText()), rule -> new ArrayList<>());
      Comments.append(lines, token.getText());
    }
  }

  private static boolean endsBefore(Token end, Token comment) {
    return end.getLine() < comment.getLine();
  }
}
