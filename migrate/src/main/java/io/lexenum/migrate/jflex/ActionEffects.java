package io.lexenum.migrate.jflex;

import static java.util.Objects.requireNonNull;

import io.lexenum.migrate.draft.Constant;
import io.lexenum.migrate.draft.Draft;
import io.lexenum.migrate.draft.Effect;
import io.lexenum.migrate.draft.Helper;
import io.lexenum.migrate.draft.ModeChange;
import io.lexenum.migrate.draft.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jflex.core.Action;

/** Gives each action a constant and an effect. Actions that return one token share a constant. */
final class ActionEffects {
  private final Draft draft;
  private final Specification spec;
  private final ReturnedTokens returns;
  private final Map<String, Constant> byToken = new HashMap<>();
  private final Map<String, Set<String>> codesByToken = new HashMap<>();
  private final Map<String, Constant> skipped = new HashMap<>();
  private final Map<String, Effect> untranslated = new HashMap<>();
  private final IdentityHashMap<Action, Effect> known = new IdentityHashMap<>();

  ActionEffects(Draft draft, Specification spec) {
    this.draft = draft;
    this.spec = spec;
    returns = new ReturnedTokens(spec.scanner);
  }

  ActionCode read(String code) {
    return ActionCode.read(code, spec.scanner.stateNames(), returns);
  }

  /** Returned tokens are named first, so that none of their names goes to another rule. */
  void reserve(Action action) {
    ActionCode code = read(action.content);
    for (String token : code.tokens()) {
      byToken.computeIfAbsent(token, unseen -> draft.newConstant(ActionCode.simpleName(token)));
    }
    String token = code.token();
    if (token != null) {
      codesByToken.computeIfAbsent(token, unseen -> new HashSet<>()).add(action.content.strip());
    }
  }

  /** The names, best first, are for an action that returns no token. */
  Effect of(Action action, Place place, List<String> names) {
    return known.computeIfAbsent(
        action,
        unseen -> {
          ActionCode code = read(action.content);
          return code.understood()
              ? translate(action, code, names.get(0))
              : untranslated.computeIfAbsent(
                  action.content.strip(), same -> mark(action, code, place, names));
        });
  }

  private Effect translate(Action action, ActionCode code, String name) {
    Constant constant =
        code.skips()
            ? skipped.computeIfAbsent(
                name, unseen -> draft.newConstant(isTaken(name) ? name + "_SKIPPED" : name))
            : requireNonNull(byToken.get(code.token()));
    JavaCode.commentsIn(action.content).stream()
        .filter(line -> !line.isBlank())
        .forEach(constant.comments::add);
    List<String> callback =
        switch (code.pushback()) {
          case 0 -> List.of();
          case ActionCode.ALL -> List.of("cursor.keep(0);");
          default -> {
            draft.helpers.add(Helper.PUSH_BACK);
            yield List.of("pushBack(cursor, " + code.pushback() + ");");
          }
        };
    return new Effect(constant, code.skips(), false, changes(code), callback);
  }

  private Effect mark(Action action, ActionCode code, Place place, List<String> names) {
    Constant constant = byToken.get(code.token());
    if (constant == null) {
      List<String> wanted = new ArrayList<>(names);
      if (code.mentioned() != null) {
        wanted.add(0, ActionCode.simpleName(code.mentioned()));
      }
      constant =
          draft.newConstant(
              wanted.stream().filter(it -> !isTaken(it)).findFirst().orElse(names.get(0)));
    }
    String text = "the action of " + constant.name + " is not translated.";
    draft.todo(place, constant.comments, text, action.content);
    // Without callbacks of their own, two such actions would be one effect and get no priorities.
    boolean shared = codesByToken.getOrDefault(code.token(), Set.of()).size() > 1;
    List<String> callback =
        shared ? List.of("// TODO The action of line " + place.line() + " goes here.") : List.of();
    return new Effect(constant, false, false, List.of(), callback);
  }

  private boolean isTaken(String name) {
    return draft.constants.stream().anyMatch(it -> it.name.equals(name));
  }

  private List<ModeChange> changes(ActionCode code) {
    return code.state() == null
        ? List.of()
        : List.of(new ModeChange(ModeChange.Kind.SWITCH, draft.mode(code.state())));
  }
}
