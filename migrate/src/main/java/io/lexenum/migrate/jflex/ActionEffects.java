package io.lexenum.migrate.jflex;

import io.lexenum.migrate.draft.Constant;
import io.lexenum.migrate.draft.Draft;
import io.lexenum.migrate.draft.Effect;
import io.lexenum.migrate.draft.ModeChange;
import io.lexenum.migrate.draft.Place;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jflex.core.Action;

/** Gives each action a constant and an effect. Actions that do the same share them. */
final class ActionEffects {
  private final Draft draft;
  private final Set<String> states;
  private final Map<String, Constant> byToken = new HashMap<>();
  private final Map<String, Constant> byCode = new HashMap<>();
  private final IdentityHashMap<Action, Effect> known = new IdentityHashMap<>();

  ActionEffects(Draft draft, Set<String> states) {
    this.draft = draft;
    this.states = states;
  }

  /** Returned tokens are named first, so that none of their names goes to a guess. */
  void reserve(Action action) {
    ActionCode code = ActionCode.read(action.content, states);
    if (code.understood() && code.token() != null) {
      byToken.computeIfAbsent(
          code.token(), token -> draft.newConstant(ActionCode.simpleName(token)));
    }
  }

  /** The suggested name is for an action that names no token. */
  Effect of(Action action, Place place, String suggestedName) {
    return known.computeIfAbsent(action, unseen -> read(action, place, suggestedName));
  }

  private Effect read(Action action, Place place, String suggestedName) {
    ActionCode code = ActionCode.read(action.content, states);
    Constant constant = code.understood() ? byToken.get(code.token()) : null;
    if (constant == null) {
      String key = code.understood() ? suggestedName : "{" + action.content + "}";
      constant = byCode.get(key);
      if (constant == null) {
        String guess = code.token() == null ? suggestedName : code.token();
        boolean taken = draft.constants.stream().anyMatch(it -> it.name.equals(guess));
        constant =
            draft.newConstant(
                taken && !guess.equals(suggestedName) ? guess + "_" + suggestedName : guess);
        byCode.put(key, constant);
        if (!code.understood()) {
          draft.todo(
              place,
              constant.comments,
              "the action of " + constant.name + " is not translated.",
              action.content);
        }
      }
    }
    if (code.understood()) {
      ActionCode.commentsIn(action.content).stream()
          .filter(line -> !line.isBlank())
          .forEach(constant.comments::add);
    }
    List<ModeChange> changes =
        code.state() == null
            ? List.of()
            : List.of(new ModeChange(ModeChange.Kind.SWITCH, draft.mode(code.state())));
    return new Effect(constant, code.skip(), false, changes, pushback(code.pushback()));
  }

  private static List<String> pushback(int chars) {
    if (chars == 0 || chars == ActionCode.ALL) {
      return chars == 0 ? List.of() : List.of("cursor.keep(0);");
    }
    // JFlex counts chars, and the cursor code points.
    return List.of(
        "String matched = cursor.text();",
        "int givenBack = matched.codePointCount(matched.length() - "
            + chars
            + ", matched.length());",
        "cursor.keep(matched.codePointCount(0, matched.length()) - givenBack);");
  }
}
