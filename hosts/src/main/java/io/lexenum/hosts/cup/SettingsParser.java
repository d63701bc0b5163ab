package io.lexenum.hosts.cup;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java_cup.runtime.ComplexSymbolFactory;
import java_cup.runtime.ComplexSymbolFactory.ComplexSymbol;
import java_cup.runtime.Symbol;

/** The parser that CUP generates, with syntax errors that say what was expected. */
final class SettingsParser extends SettingsGrammar {
  private final Consumer<Problem> problems;

  SettingsParser(String text, Consumer<Problem> problems) {
    super(new SettingsScanner(new SettingsTokenLexer(text), problems), new ComplexSymbolFactory());
    this.problems = problems;
  }

  @Override
  public void syntax_error(Symbol symbol) {
    // The scanner has reported invalid input already, and knows more about it.
    if (symbol.sym != Terminals.INVALID) {
      ComplexSymbol found = (ComplexSymbol) symbol;
      String reason = "expected " + expected() + " but found " + found.getName();
      problems.accept(new Problem(found.xleft.getLine(), found.xleft.getColumn(), reason));
    }
  }

  /** The input ended before the next semicolon. The error itself has been reported. */
  @Override
  public void unrecovered_syntax_error(Symbol symbol) {}

  /** A semicolon is enough to go on. CUP's default of three tokens would hide a second mistake. */
  @Override
  protected int error_sync_size() {
    return 1;
  }

  private String expected() {
    List<String> descriptions = new ArrayList<>();
    for (SettingsToken kind : SettingsToken.values()) {
      if (wouldTake(kind.terminal)) {
        descriptions.add(kind.description);
      }
    }
    String last = descriptions.remove(descriptions.size() - 1);
    return descriptions.isEmpty() ? last : String.join(", ", descriptions) + " or " + last;
  }

  /**
   * Tries a terminal on a copy of the parser's states. CUP's own {@code expected_token_ids} leaves
   * out most terminals that cannot follow themselves.
   */
  private boolean wouldTake(int terminal) {
    List<Integer> states = new ArrayList<>();
    for (Object symbol : stack) {
      states.add(((Symbol) symbol).parse_state);
    }
    while (true) {
      // A positive action takes the terminal, zero refuses it, and a negative one reduces first.
      int action = get_action(states.get(states.size() - 1), terminal);
      if (action >= 0) {
        return action > 0;
      }
      short[] production = production_tab[-action - 1];
      states.subList(states.size() - production[1], states.size()).clear();
      states.add((int) get_reduce(states.get(states.size() - 1), production[0]));
    }
  }
}
