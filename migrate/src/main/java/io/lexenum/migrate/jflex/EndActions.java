package io.lexenum.migrate.jflex;

import io.lexenum.migrate.draft.Constant;
import io.lexenum.migrate.draft.Draft;
import io.lexenum.migrate.draft.Place;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Translates what a scanner does at the end of input: its {@code <<EOF>>} rules and {@code
 * %eofval}. An enum has one {@code @EndOfInput} constant, so all states must return the same token.
 */
final class EndActions {
  private static final String EOFVAL = "%eofval{";

  /** The title is what a message calls it. */
  private record EndAction(Place place, String title, String code) {
    /** A lexer with no constant for the end does the same. */
    boolean returnsNoToken() {
      return code.strip().matches("return\\s+(?:null|YYEOF)\\s*;");
    }
  }

  private final Draft draft;
  private final Specification spec;
  private final SpecComments comments;
  private final ActionEffects effects;
  private final List<EndAction> actions = new ArrayList<>();
  private final Set<String> statesWithoutAction;

  EndActions(Draft draft, Specification spec, SpecComments comments, ActionEffects effects) {
    this.effects = effects;
    this.draft = draft;
    this.spec = spec;
    this.comments = comments;
    statesWithoutAction = new HashSet<>(spec.scanner.stateNames());
  }

  void translate() {
    collectRules();
    collectEofval();
    String token = commonToken();
    List<String> comment = token == null ? draft.comments : addConstant(token).comments;
    for (EndAction action : actions) {
      comment.addAll(comments.take(action.place()));
      if (token == null && !action.returnsNoToken()) {
        draft.todo(action.place(), comment, action.title() + " is not translated.", action.code());
      }
    }
  }

  private void collectRules() {
    List<String> states = List.copyOf(spec.scanner.stateNames());
    for (int rule = 0; rule < spec.rules.getNum(); rule++) {
      if (spec.rules.isEOF(rule)) {
        List<String> listed = spec.rules.getStates(rule).stream().map(states::get).toList();
        String title =
            "the action for <<EOF>>" + (listed.isEmpty() ? "" : " in " + String.join(", ", listed));
        actions.add(
            new EndAction(spec.rulePlaces.get(rule), title, spec.rules.getAction(rule).content));
        statesWithoutAction.removeAll(listed.isEmpty() ? states : listed);
      }
    }
  }

  /** JFlex runs this code in the states that have no rule for the end. */
  private void collectEofval() {
    String code = spec.scanner.eofVal();
    // Options such as %cup set it too, to code that is not the author's.
    boolean written = spec.texts.values().stream().anyMatch(text -> text.contains(EOFVAL));
    if (code != null && written && !statesWithoutAction.isEmpty()) {
      actions.add(new EndAction(spec.placeOf(EOFVAL), "the code in %eofval", code));
      statesWithoutAction.clear();
    }
  }

  /** The token that every state returns, or null if there is no such one. */
  private @Nullable String commonToken() {
    List<ActionCode> codes =
        actions.stream().map(action -> effects.read(action.code())).distinct().toList();
    boolean agree = statesWithoutAction.isEmpty() && codes.size() == 1;
    return agree && codes.get(0).understood() ? codes.get(0).token() : null;
  }

  private Constant addConstant(String token) {
    String wanted = ActionCode.simpleName(token);
    Constant constant = draft.newConstant(wanted);
    constant.endOfInput = true;
    if (!constant.name.equals(wanted)) {
      draft.note(
          actions.get(0).place(),
          constant.comments,
          "the end of input is " + constant.name + ", since " + wanted + " has patterns.");
    }
    return constant;
  }
}
