package io.lexenum.migrate.antlr;

import java.util.List;
import org.antlr.v4.misc.Utils;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.tool.Rule;
import org.antlr.v4.tool.ast.GrammarAST;

/**
 * One of the commands after the arrow of a rule.
 *
 * @param value what stands in its brackets, or the empty string
 */
record Command(String name, String value) {
  static List<Command> allOf(Rule rule) {
    return rule.ast.getNodesWithType(ANTLRParser.LEXER_ALT_ACTION).stream()
        .flatMap(arrow -> RuleReader.children(arrow).stream().skip(1))
        .map(Command::of)
        .toList();
  }

  private static Command of(GrammarAST command) {
    boolean call = command.getType() == ANTLRParser.LEXER_ACTION_CALL;
    // ANTLR also takes a command with a capital, such as Skip.
    String name = Utils.decapitalize((call ? command.getChild(0) : command).getText());
    // Java would read a number with a leading zero as octal.
    return new Command(
        name, call ? command.getChild(1).getText().replaceFirst("^0+(?=[0-9])", "") : "");
  }
}
