package io.lexenum.migrate.draft;

import io.lexenum.migrate.pattern.Expr;
import io.lexenum.migrate.pattern.Fragment;
import io.lexenum.migrate.pattern.Printer;
import io.lexenum.migrate.pattern.TooComplexException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The enum before it is written, and what the user must be told about it. */
public final class Draft {
  public static final String DEFAULT_MODE = "DEFAULT";
  public static final int DEFAULT_STATE_LIMIT = 200_000;

  /** One line for the console. */
  public record Note(Place place, boolean needsWork, String text) {
    @Override
    public String toString() {
      return place + (needsWork ? ": to do: " : ": note: ") + text;
    }
  }

  /** A comment for work by hand. Two actions on one line share a note, but each needs its own. */
  private record Mark(Note note, String code) {}

  public final Path grammar;
  public final String enumName;
  public final boolean ignoreCase;
  public final Printer printer;

  /** The comments at the top of the grammar. */
  public final List<String> header = new ArrayList<>();

  /** Comments about the whole enum. */
  public final List<String> comments = new ArrayList<>();

  public final List<Constant> constants = new ArrayList<>();

  /** Of two rules that match the same text, the earlier must win. */
  public final List<Rule> rules = new ArrayList<>();

  /** In the grammar's order. */
  public final List<Fragment> fragments = new ArrayList<>();

  /** For each nested enum that finds where trailing context starts, its name and its pattern. */
  public final Map<String, Expr> borders = new LinkedHashMap<>();

  /** For each rule with predicates that are not translated, the comment that marks them. */
  public final Map<Fragment, List<String>> predicates = new LinkedHashMap<>();

  public final Set<Helper> helpers = EnumSet.noneOf(Helper.class);
  public final Set<Note> notes = new LinkedHashSet<>();

  /** For {@code @Lexicon}, or 0 if the default will do. */
  public int maxStates;

  /** The most that {@link #maxStates} may be raised to. */
  public int stateLimit = DEFAULT_STATE_LIMIT;

  private final Set<Mark> marks = new HashSet<>();
  private final Names constantNames = new Names();
  private final Names modeNames = new Names();
  private final Map<String, String> modes = new HashMap<>();
  private final Map<String, String> classes = new HashMap<>();

  /** The initial mode is named as the tool names it. */
  public Draft(Path grammar, String enumName, boolean ignoreCase, String initialMode) {
    this.grammar = grammar;
    this.enumName = enumName;
    this.ignoreCase = ignoreCase;
    printer = new Printer(ignoreCase);
    modes.put(initialMode, modeNames.fresh(DEFAULT_MODE));
  }

  public Constant newConstant(String wantedName) {
    Constant constant = new Constant(constantNames.fresh(wantedName));
    constants.add(constant);
    return constant;
  }

  /** The enum's name for a mode of the grammar. */
  public String mode(String name) {
    return modes.computeIfAbsent(name, modeNames::fresh);
  }

  /** A name for a nested class that no constant hides. Ask once all constants exist. */
  public String nestedClass(String wantedName) {
    constantNames.reserve(enumName);
    return classes.computeIfAbsent(wantedName, constantNames::fresh);
  }

  /** Tells of something that needs no work. */
  public void note(Place place, String text) {
    notes.add(new Note(place, false, text));
  }

  /** The same, in the enum too. */
  public void note(Place place, List<String> comment, String text) {
    note(place, text);
    comment.addAll(wrap(place.inShort() + ": " + text));
  }

  /** Marks what could not be translated, in a comment and on the console. */
  public void todo(Place place, List<String> comment, String text, String code) {
    Note note = new Note(place, true, text);
    notes.add(note);
    if (marks.add(new Mark(note, code))) {
      comment.addAll(wrap("TODO " + place.inShort() + ": " + text));
      Comments.trimmed(code).forEach(line -> comment.add("    " + line));
    }
  }

  /** Marks a rule that the enum cannot have. */
  public void leaveOut(Rule rule, TooComplexException cause) {
    String text = rule.name + " is left out: " + cause.getMessage() + ".";
    todo(rule.place, rule.effect.constant().comments, text, "");
  }

  private static List<String> wrap(String text) {
    return Pattern.compile("(.{1,94})(?: |$)|(\\S+) ?")
        .matcher(text)
        .results()
        .map(line -> line.group().stripTrailing())
        .toList();
  }

  public boolean needsWork() {
    return notes.stream().anyMatch(Note::needsWork);
  }

  /** The statement of a callback that makes a change of mode. */
  public String statement(ModeChange change) {
    String mode = enumName + "Lexer.Mode." + change.mode();
    return switch (change.kind()) {
      case PUSH -> "cursor.pushMode(" + mode + ");";
      case SWITCH -> "cursor.switchMode(" + mode + ");";
      case POP -> "cursor.popMode();";
    };
  }
}
