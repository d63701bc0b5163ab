package io.lexenum.migrate;

import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import jflex.chars.Interval;
import jflex.core.Action;
import jflex.core.LexParse;
import jflex.core.LexScan;
import jflex.core.NFA;
import jflex.core.OptionUtils;
import jflex.core.unicode.CharClasses;
import jflex.dfa.DFA;
import jflex.dfa.DfaFactory;
import jflex.logging.Out;
import org.jspecify.annotations.Nullable;

/**
 * JFlex's own automaton for a specification, run as a generated scanner runs it, without actions.
 */
final class JflexOracle {
  /** The length is in chars, without trailing context. */
  record Match(Action action, int length) {}

  final List<String> states;
  final List<Action> actions = new ArrayList<>();
  private final DFA dfa;
  private final CharClasses classes;
  private final Map<Integer, Integer> classOf = new HashMap<>();
  private final Random random = new Random(1);

  JflexOracle(Path file) throws Exception {
    Out.setOutputStream(OutputStream.nullOutputStream());
    Out.resetCounters();
    OptionUtils.setDefaultOptions();
    OptionUtils.setEncoding("UTF-8");
    LexScan scanner = new LexScan(new StringReader(Files.readString(file)));
    scanner.setFile(file.toFile());
    LexParse parser = new LexParse(scanner);
    dfa = DfaFactory.createFromNfa((NFA) parser.parse().value);
    classes = parser.getCharClasses();
    states = List.copyOf(scanner.stateNames());
    scanner.actions().forEach(actions::add);
  }

  /** The match at the start of a text, or null. */
  @Nullable Match match(int lexicalState, boolean atLineStart, String text) {
    int[] input = text.codePoints().toArray();
    int state = dfa.entryState(2 * lexicalState + (atLineStart ? 1 : 0));
    Action action = null;
    int end = 0;
    for (int at = 0; state != DFA.NO_TARGET; at++) {
      if (dfa.isFinal(state)) {
        action = dfa.action(state);
        end = at;
      }
      state = at < input.length ? step(state, input[at]) : DFA.NO_TARGET;
    }
    // %standalone adds an action, on no line, that prints what no rule matches.
    return action == null || action.priority == Integer.MAX_VALUE
        ? null
        : new Match(action, text.offsetByCodePoints(0, headLength(action, input, end)));
  }

  private int headLength(Action action, int[] input, int end) {
    return switch (action.lookAhead()) {
      case FIXED_BASE -> action.getLookLength();
      case FIXED_LOOK, FINITE_CHOICE -> end - action.getLookLength();
      case GENERAL_LOOK -> {
        BitSet heads = new BitSet();
        int forward = dfa.entryState(action.getEntryState());
        for (int at = 0; forward != DFA.NO_TARGET; at++) {
          heads.set(at, dfa.isFinal(forward));
          forward = at < end ? step(forward, input[at]) : DFA.NO_TARGET;
        }
        int at = end;
        for (int back = dfa.entryState(action.getEntryState() + 1);
            !heads.get(at) || !dfa.isFinal(back); ) {
          back = step(back, input[--at]);
        }
        yield at;
      }
      default -> end;
    };
  }

  private int step(int state, int codePoint) {
    return dfa.table(state, classOf.computeIfAbsent(codePoint, classes::getClassCode));
  }

  /** For each state that can be reached from a lexical state, a text to it and some that go on. */
  List<String> texts(int lexicalState, int walks) {
    Map<Integer, String> paths =
        new LinkedHashMap<>(Map.of(dfa.entryState(2 * lexicalState + 1), ""));
    Deque<Integer> queue = new ArrayDeque<>(paths.keySet());
    List<String> texts = new ArrayList<>();
    while (!queue.isEmpty()) {
      int state = queue.remove();
      String path = paths.get(state);
      for (int symbol = 0; symbol < dfa.numInput(); symbol++) {
        int target = dfa.table(state, symbol);
        if (target != DFA.NO_TARGET || path.isEmpty()) {
          texts.add(path + member(symbol));
        }
        if (target != DFA.NO_TARGET && paths.putIfAbsent(target, path + member(symbol)) == null) {
          queue.add(target);
        }
      }
      for (int i = 0; i < walks; i++) {
        texts.add(path + walk(state));
      }
    }
    return texts;
  }

  /** Mostly along the automaton's moves, and then a little further. */
  private String walk(int from) {
    StringBuilder text = new StringBuilder();
    int state = from;
    for (int steps = 1 + random.nextInt(12); steps > 0; steps--) {
      Map<Integer, List<Integer>> moves = new TreeMap<>();
      for (int symbol = 0; symbol < dfa.numInput(); symbol++) {
        moves
            .computeIfAbsent(state < 0 ? state : dfa.table(state, symbol), to -> new ArrayList<>())
            .add(symbol);
      }
      state = pick(List.copyOf(moves.keySet()));
      text.append(member(pick(moves.get(state))));
    }
    return text.toString();
  }

  private String member(int symbol) {
    List<Interval> ranges = classes.getCharClass(symbol).getIntervals();
    Interval range = ranges.isEmpty() ? new Interval('a', 'a') : pick(ranges);
    return Character.toString(random.nextBoolean() ? range.start : range.end);
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
