package io.lexenum.migrate.jflex;

import io.lexenum.migrate.draft.Constant;
import io.lexenum.migrate.draft.Draft;
import io.lexenum.migrate.draft.GrammarException;
import io.lexenum.migrate.draft.Place;
import io.lexenum.processor.spec.JavaText;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import jflex.core.Action;
import jflex.core.EOFActions;
import jflex.core.LexScan;

/**
 * Writes the cases of the switch in the scanning method. As in JFlex's class, an action that breaks
 * or comes to its end leads to the next match.
 */
final class ActionSwitch {
  private static final String GIVE_BACK = "zzMarkedPos = zzStartRead;";

  /** In plain code, a name after a type. Whatever else it finds only gets a needless block. */
  private static final Pattern DECLARATION =
      Pattern.compile("(?:(?<!\\b(?:return|throw|new|else)) |[>\\]])\\p{javaJavaIdentifierStart}");

  private final Draft draft;
  private final Specification spec;
  private final LexScan scanner;
  private final List<String> lines = new ArrayList<>();
  private int depth = 8;
  private int lastLabel;

  ActionSwitch(Draft draft, Specification spec) {
    this.draft = draft;
    this.spec = spec;
    scanner = spec.scanner;
  }

  String write(ActionConstants constants, boolean hasEofCode) {
    Set<Constant> live = constants.settle();
    constants.actions.forEach(
        (constant, action) -> {
          Constant empty = constants.empties.get(constant);
          if (empty != null && live.contains(empty)) {
            label("case " + empty.name);
            line("  " + GIVE_BACK + " // And on to the action.");
          } else if (!live.contains(constant)) {
            return;
          }
          label("case " + constant.name);
          if (constants.skipped.contains(constant)) {
            line("  zzLexer.includeSkipped(false); // The lexer can skip the next ones itself.");
          }
          action(action);
        });
    if (live.contains(constants.unmatched())) {
      label("case " + constants.unmatched().name);
      unmatched();
    }
    label("default");
    line("  zzAtEOF = true; // Only the end of input has no case.");
    if (hasEofCode) {
      line("  zzDoEOF();");
    }
    endOfInput();
    return String.join("\n", lines);
  }

  private void unmatched() {
    if (scanner.standalone()) {
      action(new Action("System.out.print(yytext());", Integer.MAX_VALUE));
    } else {
      String error = Objects.requireNonNullElse(scanner.scanErrorException(), "Error");
      line("  " + GIVE_BACK);
      line("  throw new " + error + "(\"Error: could not match input\");");
    }
  }

  private void endOfInput() {
    EOFActions ends = new EOFActions();
    ends.setNumLexStates(scanner.stateNames().size());
    for (int rule = 0; rule < spec.rules.getNum(); rule++) {
      if (spec.rules.isEOF(rule)) {
        ends.add(spec.rules.getStates(rule), spec.rules.getAction(rule));
      }
    }
    if (ends.numActions() == 0) {
      lastAction(ends);
      return;
    }
    depth += 2;
    line("switch (zzLexicalState) {");
    depth += 2;
    List<Action> distinct = new ArrayList<>();
    Map<Action, List<String>> states = new IdentityHashMap<>();
    for (String state : scanner.stateNames()) {
      Action action = ends.getAction(scanner.getStateNumber(state));
      if (action != null && !states.containsKey(action)) {
        distinct.add(action);
      }
      states.computeIfAbsent(action, unseen -> new ArrayList<>()).add(state);
    }
    for (Action action : distinct) {
      states.getOrDefault(action, List.of()).forEach(state -> label("case " + state));
      action(action);
    }
    label("default");
    lastAction(ends);
    depth -= 2;
    line("}");
  }

  /** For the states that have no rule of their own for the end. */
  private void lastAction(EOFActions ends) {
    if (ends.getDefault() != null) {
      action(ends.getDefault());
    } else if (scanner.eofVal() != null) {
      statements(scanner.eofVal());
    } else if (scanner.isInteger() && scanner.tokenType() != null) {
      throw new GrammarException(
          new Place(draft.grammar, 0), "%int and %type cannot be used together");
    } else {
      statements(scanner.isInteger() ? "return YYEOF;" : "return null;");
    }
  }

  private void action(Action action) {
    if (scanner.debugOption()) {
      String code = JavaText.toAscii(JavaText.quote(action.content.replaceAll("\r\n?", "\n")));
      line("  zzTrace(" + action.priority + ", " + code + ");");
    }
    statements(action.content);
  }

  private void statements(String code) {
    Ending ending = Ending.of(code);
    if (ending == Ending.UNKNOWN) {
      line("  if (true) { // So that Java allows the break, however this ends.");
      lines.add(UserCode.indented(code, depth + 4));
      line("  }");
      line("  break;");
      return;
    }
    // The cases of a switch share their variables, so code that may declare one gets a block.
    boolean block = DECLARATION.matcher(JavaCode.plain(code)).find();
    if (block) {
      lines.set(lastLabel, lines.get(lastLabel) + " {");
    }
    if (!code.isBlank()) {
      lines.add(UserCode.indented(code, depth + 2));
    }
    if (ending == Ending.GOES_ON) {
      line("  break;");
    }
    if (block) {
      line("}");
    }
  }

  private void label(String label) {
    lastLabel = lines.size();
    line(label + ":");
  }

  private void line(String line) {
    lines.add(" ".repeat(depth) + line);
  }
}
