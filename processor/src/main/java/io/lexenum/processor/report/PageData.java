package io.lexenum.processor.report;

import static java.util.Map.entry;

import io.lexenum.processor.automata.Alphabet;
import io.lexenum.processor.automata.AutomatonStages;
import io.lexenum.processor.automata.Resolution;
import io.lexenum.processor.codegen.plan.Plan;
import io.lexenum.processor.regex.CodePointSet;
import io.lexenum.processor.regex.Fragments;
import io.lexenum.processor.regex.Regex;
import io.lexenum.processor.spec.Effect;
import io.lexenum.processor.spec.PatternSpec;
import io.lexenum.processor.spec.TokenSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** All that the page's scripts know about a lexer, as JSON. */
final class PageData {
  private static final int MAX_REGEX_LENGTH = 600;

  private final TokenSet tokenSet;
  private final AutomatonStages automata;
  private final Alphabet alphabet;
  private final Effects effects;
  private final Notation notation;

  /** Many moves share a label, so they name it by its number here. */
  private final Map<CodePointSet, Integer> labels = new LinkedHashMap<>();

  PageData(TokenSet tokenSet, AutomatonStages automata, Effects effects, Notation notation) {
    this.tokenSet = tokenSet;
    this.automata = automata;
    this.alphabet = automata.minimal().alphabet();
    this.effects = effects;
    this.notation = notation;
  }

  String write(List<Stage> stages, Machine minimal, Plan plan) {
    List<?> states = minimal.states.stream().map(this::state).toList();
    WinningRegexes regexes = new WinningRegexes(automata.minimal());
    return Json.of(
        Map.ofEntries(
            entry("name", tokenSet.name().enumName()),
            entry("lexer", tokenSet.name().qualified()),
            entry("constants", tokenSet.constants()),
            entry("unmatched", tokenSet.unmatched()),
            entry("unmatchedRuns", tokenSet.unmatchedRuns()),
            entry("mustClose", effects.modes().stream().map(tokenSet::mustClose).toList()),
            entry("byTable", TableTokens.of(automata.minimal().dfa(), plan)),
            entry("endOfInput", tokenSet.endOfInput()),
            entry("keepByteOrderMark", tokenSet.keepByteOrderMark()),
            entry("modes", effects.modes()),
            entry(
                "effects",
                IntStream.range(0, effects.count()).mapToObj(i -> effect(i, regexes)).toList()),
            entry(
                "groups",
                GroupData.of(effects, new Fragments(tokenSet.fragments(), tokenSet.maxStates()))),
            entry(
                "fragments",
                tokenSet.fragments().entrySet().stream()
                    .map(it -> List.of(it.getKey(), it.getValue()))
                    .toList()),
            entry("wins", wins()),
            entry("stages", stages.stream().map(PageData::stage).toList()),
            entry("alphabet", alphabet()),
            entry("entries", minimal.entries.stream().map(this::start).toList()),
            entry("tokenStates", minimal.tokenStates),
            entry("states", states),
            entry("labels", labels.keySet().stream().map(this::label).toList())));
  }

  private Object effect(int index, WinningRegexes regexes) {
    Effect effect = effects.get(index);
    return Map.ofEntries(
        entry("name", effects.name(index)),
        entry("constant", effect.constant()),
        entry("skip", effect.skip()),
        entry("more", effect.more()),
        entry("pop", effect.pop()),
        entry("push", effects.modes().indexOf(effect.push())),
        entry("switchTo", effects.modes().indexOf(effect.switchTo())),
        entry("callback", effect.callback()),
        entry("guard", effect.guard()),
        entry("actions", effects.actions(index)),
        entry("patterns", effects.patterns(index).stream().map(PageData::pattern).toList()),
        entry("regexes", regexes(regexes.of(index, effects.modesOf(index)))));
  }

  private static Object pattern(PatternSpec pattern) {
    return Map.of(
        "source",
        pattern.source(),
        "literal",
        pattern.literal(),
        "ignoreCase",
        pattern.ignoreCase(),
        "allowEmpty",
        pattern.allowEmpty(),
        "priority",
        pattern.priority(),
        "modes",
        pattern.modes());
  }

  /** Each different regex with its modes. One that is left out is the empty string. */
  private Object regexes(List<WinningRegexes.InMode> regexes) {
    Map<String, List<String>> modes = new LinkedHashMap<>();
    for (WinningRegexes.InMode inMode : regexes) {
      Regex regex = inMode.regex();
      String text = regex == null ? "" : notation.of(regex);
      modes
          .computeIfAbsent(text.length() > MAX_REGEX_LENGTH ? "" : text, key -> new ArrayList<>())
          .add(effects.modes().get(inMode.mode()));
    }
    return modes.entrySet().stream()
        .map(inMode -> Map.of("regex", inMode.getKey(), "modes", inMode.getValue()))
        .toList();
  }

  /** Each as winning effect, losing effect, and whether priority decided. */
  private Object wins() {
    Set<List<Object>> wins = new LinkedHashSet<>();
    for (Resolution.Win win : automata.resolution().wins()) {
      int winner = effects.ofPattern(win.winner());
      int loser = effects.ofPattern(win.loser());
      if (winner != loser) {
        wins.add(List.of(winner, loser, win.byPriority()));
      }
    }
    return wins;
  }

  private static Object stage(Stage stage) {
    Machine machine = stage.machine();
    return Map.of(
        "title",
        stage.title(),
        "file",
        stage.file(),
        "states",
        machine.tokenStates,
        "lookaheadStates",
        machine.states.size() - machine.tokenStates);
  }

  private Object alphabet() {
    int[] starts = alphabet.intervalStarts();
    IntStream contexts =
        IntStream.range(0, alphabet.size()).map(automata.minimal().contexts()::after);
    return Map.of(
        "starts", Arrays.stream(starts).boxed().toList(),
        "symbols", Arrays.stream(starts).map(alphabet::symbolOf).boxed().toList(),
        "contexts", contexts.boxed().toList());
  }

  private Object start(Machine.Entry entry) {
    return Map.of(
        "mode", entry.mode(),
        "contexts", entry.contexts(),
        "behind", Notation.brief(notation.of(entry.behind())),
        "state", entry.starts().get(0));
  }

  /** Its effect, its lookahead state, and then a label and a target for each move. */
  private Object state(Machine.State state) {
    List<Integer> row = new ArrayList<>(List.of(state.effect(), state.lookahead()));
    for (Machine.Move move : state.moves()) {
      row.add(labels.computeIfAbsent(move.label(), unused -> labels.size()));
      row.add(move.target());
    }
    return row;
  }

  private Object label(CodePointSet label) {
    return Map.of(
        "text", notation.label(label, alphabet),
        "ranges",
            IntStream.range(0, label.rangeCount())
                .mapToObj(range -> List.of(label.first(range), label.last(range)))
                .toList());
  }
}
