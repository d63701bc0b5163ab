package io.lexenum.migrate.antlr;

import io.lexenum.migrate.draft.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.tool.ast.GrammarAST;

/** Writes the methods that hold the commands, actions and predicates of the rules. */
final class CodeMethods {
  private static final Pattern BREAK = Pattern.compile("\\bbreak\\s*;");
  private static final String TO_END = "_input.seek(end);";

  private final KeptCode code;
  private final LexerNames constants;
  private final Names names;
  private final ClassText out;

  /** For the text of each action, its method. So {@code return} ends no more than the action. */
  private final Map<String, String> methods = new LinkedHashMap<>();

  CodeMethods(KeptCode code, LexerNames constants, Names names, ClassText out) {
    this.code = code;
    this.constants = constants;
    this.names = names;
    this.out = out;
  }

  /** For each list of statements, the rules that it ends. */
  Map<List<String>, List<String>> endings(List<KeptRule> rules) {
    Map<List<String>, List<String>> endings = new LinkedHashMap<>();
    for (KeptRule rule : rules) {
      for (GrammarAST action : rule.source.ast.getNodesWithType(ANTLRParser.ACTION)) {
        methods.computeIfAbsent(
            KeptCode.textOf(action),
            unseen -> names.fresh(Names.lowerCamel("ACTION_OF_" + rule.source.name)));
      }
      // The interpreter calls the actions of its own rules.
      List<String> statements = rule.isInterpreted() ? new ArrayList<>() : calls(rule.code);
      Command.allOf(rule.source).forEach(command -> statements.add(statement(command)));
      if (!statements.isEmpty()) {
        endings.computeIfAbsent(statements, unseen -> new ArrayList<>()).add(rule.constant().name);
      }
    }
    return endings;
  }

  /** As in ANTLR, each action finds the stream at its own place in the match. */
  private List<String> calls(RuleCode rule) {
    List<String> calls = new ArrayList<>();
    String place = "";
    for (RuleCode.Early early : rule.early()) {
      place = "start + " + early.distance();
      calls.add("_input.seek(" + place + ");");
      calls.add(methods.get(KeptCode.textOf(early.action())) + "();");
    }
    for (GrammarAST action : rule.actions()) {
      if (!calls.isEmpty()) {
        calls.add(TO_END);
      }
      calls.add(methods.get(KeptCode.textOf(action)) + "();");
    }
    if (rule.actions().isEmpty() && !calls.isEmpty()) {
      // An action that turns out to be at the end may leave the stream elsewhere.
      calls.addAll(List.of("if (end > " + place + ") {", "  " + TO_END, "}"));
    }
    return calls;
  }

  private String statement(Command command) {
    String name = command.name();
    if (command.value().isEmpty()) {
      return name + "();";
    }
    String method = name.equals("type") ? "setType" : name.equals("channel") ? "setChannel" : name;
    return method + "(" + constants.constant(command.value()) + ");";
  }

  void writeEndings(String method, String enumName, Map<List<String>, List<String>> endings) {
    out.member("private void %s(%s rule, int start) {", method, enumName);
    if (endings.keySet().stream().flatMap(List::stream).anyMatch(it -> it.endsWith(TO_END))) {
      out.add(2, "int end = _input.index();");
    }
    out.add(2, "switch (rule) {");
    endings.forEach(
        (statements, rules) -> {
          rules.forEach(rule -> out.add(3, "case " + rule + ":"));
          out.add(4, String.join("\n", statements));
          out.add(4, "break;");
        });
    out.add(3, "default:");
    out.add(2, "}");
    out.add(1, "}");
  }

  void writeActions(String interpreter) {
    methods.forEach(this::writeAction);
    out.member(
        "@Override\npublic void action(RuleContext _localctx, int ruleIndex, int actionIndex) {");
    String handOver =
        "// An interpreter that was made with _ATN asks ours for the match.\n%s.match(_input, _mode);"
            .formatted(interpreter);
    if (code.actions.isEmpty()) {
      out.add(2, handOver);
    } else {
      out.add(2, "switch (actionIndex) {");
      for (int i = 0; i < code.actions.size(); i++) {
        out.add(3, "case %d:\n  %s();\n  break;".formatted(i, methods.get(code.actions.get(i))));
      }
      out.add(3, "default:");
      out.add(4, handOver);
      out.add(2, "}");
    }
    out.add(1, "}");
  }

  /** In ANTLR's class an action is a case of a switch, and so may leave by {@code break}. */
  private void writeAction(String action, String method) {
    out.member("private void %s() {", method);
    if (BREAK.matcher(KeptCode.bare(action)).find()) {
      out.add(2, "do {");
      out.add(3, action);
      out.add(2, "} while (false);");
    } else {
      out.add(2, action);
    }
    out.add(1, "}");
  }

  void writePredicates() {
    if (code.predicates.isEmpty()) {
      return;
    }
    out.member(
        """
        @Override
        public boolean sempred(RuleContext _localctx, int ruleIndex, int predIndex) {
          switch (predIndex) {
        """);
    for (int i = 0; i < code.predicates.size(); i++) {
      String predicate = code.predicates.get(i);
      out.add(3, "case " + i + ":");
      // Its last line may be a comment.
      out.add(4, "return " + predicate + (predicate.contains("//") ? "\n;" : ";"));
    }
    out.add(3, "default:\n  return true;");
    out.add(2, "}");
    out.add(1, "}");
  }
}
