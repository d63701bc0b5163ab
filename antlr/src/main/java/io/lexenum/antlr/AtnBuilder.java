package io.lexenum.antlr;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.ATNType;
import org.antlr.v4.runtime.atn.ActionTransition;
import org.antlr.v4.runtime.atn.BasicBlockStartState;
import org.antlr.v4.runtime.atn.BasicState;
import org.antlr.v4.runtime.atn.DecisionState;
import org.antlr.v4.runtime.atn.EpsilonTransition;
import org.antlr.v4.runtime.atn.LexerAction;
import org.antlr.v4.runtime.atn.LexerCustomAction;
import org.antlr.v4.runtime.atn.RuleStartState;
import org.antlr.v4.runtime.atn.RuleStopState;
import org.antlr.v4.runtime.atn.TokensStartState;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.runtime.dfa.DFA;

/** Builds an automaton for ANTLR's runtime. Of a state's empty moves, the earlier is preferred. */
final class AtnBuilder {
  private final ATN atn;
  private final List<RuleStartState> rules = new ArrayList<>();
  private final List<Integer> types = new ArrayList<>();
  private final List<LexerAction> actions = new ArrayList<>();

  AtnBuilder(int modes, int maxTokenType) {
    atn = new ATN(ATNType.LEXER, maxTokenType);
    for (int mode = 0; mode < modes; mode++) {
      TokensStartState start = add(new TokensStartState());
      atn.modeToStartState.add(start);
      atn.defineDecisionState(start);
    }
  }

  /** In every mode, it matches the empty text and runs the action -1. */
  static ATN handingOver(int modes, int maxTokenType) {
    AtnBuilder builder = new AtnBuilder(modes, maxTokenType);
    RuleStartState rule = builder.newRule();
    link(builder.action(rule, -1), rule.stopState);
    for (int mode = 0; mode < modes; mode++) {
      builder.offer(rule, mode, Token.INVALID_TYPE);
    }
    return builder.build();
  }

  /** Where an interpreter keeps what it has learned about each mode. */
  static DFA[] newCache(ATN atn) {
    return atn.modeToStartState.stream().map(it -> new DFA(it, it.decision)).toArray(DFA[]::new);
  }

  static void link(ATNState from, ATNState to) {
    from.addTransition(new EpsilonTransition(to));
  }

  RuleStartState newRule() {
    RuleStartState start = add(new RuleStartState());
    start.stopState = add(new RuleStopState());
    start.ruleIndex = rules.size();
    start.stopState.ruleIndex = rules.size();
    rules.add(start);
    types.add(Token.INVALID_TYPE);
    return start;
  }

  /** Makes a rule one of those that a mode tries. */
  void offer(RuleStartState rule, int mode, int type) {
    link(atn.modeToStartState.get(mode), rule);
    types.set(rule.ruleIndex, type);
  }

  ATNState newState() {
    return add(new BasicState());
  }

  /** A choice between going through a part, perhaps again, and going on after it. */
  ATNState fork(ATNState into, ATNState past, boolean lazy) {
    DecisionState fork = add(new BasicBlockStartState());
    fork.nonGreedy = lazy;
    link(fork, lazy ? past : into);
    link(fork, lazy ? into : past);
    return fork;
  }

  /** Adds a move to a new state, and gives that state. */
  ATNState move(ATNState from, Function<ATNState, Transition> moveTo) {
    ATNState to = newState();
    from.addTransition(moveTo.apply(to));
    return to;
  }

  ATNState action(ATNState from, int number) {
    actions.add(new LexerCustomAction(-1, number));
    return move(from, to -> new ActionTransition(to, -1, actions.size() - 1, false));
  }

  ATN build() {
    atn.ruleToStartState = rules.toArray(new RuleStartState[0]);
    atn.ruleToTokenType = types.stream().mapToInt(type -> type).toArray();
    atn.lexerActions = actions.toArray(new LexerAction[0]);
    return atn;
  }

  private <S extends ATNState> S add(S state) {
    atn.addState(state);
    return state;
  }
}
