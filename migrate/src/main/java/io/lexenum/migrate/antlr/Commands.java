package io.lexenum.migrate.antlr;

import io.lexenum.migrate.draft.Draft;
import io.lexenum.migrate.draft.ModeChange;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.tool.LexerGrammar;

/**
 * What follows the arrow of a rule.
 *
 * @param type the number of the token that the rule gives
 * @param unknown the commands that ANTLR leaves to the target's code
 */
record Commands(
    boolean skip,
    boolean more,
    int type,
    int channel,
    List<ModeChange> changes,
    List<String> unknown) {
  static Commands of(org.antlr.v4.tool.Rule rule, LexerGrammar grammar, Draft draft) {
    boolean skip = false;
    boolean more = false;
    int type = grammar.getTokenType(rule.name);
    int channel = Token.DEFAULT_CHANNEL;
    List<ModeChange> changes = new ArrayList<>();
    List<String> unknown = new ArrayList<>();
    for (Command command : Command.allOf(rule)) {
      String name = command.name();
      String value = command.value();
      boolean number = value.matches("[0-9]{1,9}");
      switch (name) {
        case "skip" -> {
          skip = true;
          more = false;
        }
        case "more" -> {
          more = true;
          skip = false;
        }
        case "type" -> {
          // Skipping is a type too, and the last one set counts.
          type = number ? Integer.parseInt(value) : grammar.getTokenType(value);
          skip = false;
          more = false;
        }
        case "channel" -> channel = number ? Integer.parseInt(value) : channel(value, grammar);
        case "popMode" -> changes.add(new ModeChange(ModeChange.Kind.POP, ""));
        case "pushMode", "mode" -> {
          List<String> modes = List.copyOf(grammar.modes.keySet());
          String mode =
              number && Integer.parseInt(value) < modes.size()
                  ? modes.get(Integer.parseInt(value))
                  : value;
          ModeChange.Kind kind =
              name.equals("mode") ? ModeChange.Kind.SWITCH : ModeChange.Kind.PUSH;
          changes.add(new ModeChange(kind, draft.mode(mode)));
        }
        default -> unknown.add(name + (value.isEmpty() ? "" : "(" + value + ")"));
      }
    }
    if (more && channel != Token.DEFAULT_CHANNEL) {
      // It holds for the whole token, whichever rule finishes that.
      unknown.add("channel beside more");
    }
    return new Commands(skip, more, type, channel, changes, unknown);
  }

  private static int channel(String name, LexerGrammar grammar) {
    return switch (name) {
      case "HIDDEN" -> Token.HIDDEN_CHANNEL;
      case "DEFAULT_TOKEN_CHANNEL" -> Token.DEFAULT_CHANNEL;
      default -> grammar.getChannelValue(name);
    };
  }
}
