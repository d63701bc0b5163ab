package io.lexenum.migrate.emit;

import static java.util.stream.Collectors.joining;

import io.lexenum.migrate.draft.Constant;
import io.lexenum.migrate.draft.Draft;
import io.lexenum.migrate.draft.Effect;
import io.lexenum.migrate.draft.ModeChange;
import io.lexenum.migrate.draft.Rule;
import io.lexenum.migrate.pattern.Exprs;
import io.lexenum.migrate.pattern.Printer;
import io.lexenum.migrate.pattern.Spelled;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes the file of the enum. */
public final class EnumWriter {
  private final Draft draft;
  private final Imports imports;
  private final FragmentWriter fragments;
  private final Callbacks callbacks;
  private final Set<String> modes = new LinkedHashSet<>();
  private final Source out = new Source();

  private EnumWriter(Draft draft) {
    this.draft = draft;
    imports = new Imports(draft);
    fragments = new FragmentWriter(draft, imports);
    callbacks = new Callbacks(draft, imports);
    draft.rules.forEach(rule -> modes.addAll(rule.modes));
  }

  /**
   * The source. An empty package name stands for the unnamed package.
   *
   * @param quiet whether to turn off the processor's warnings
   */
  public static String write(Draft draft, String packageName, boolean quiet) {
    EnumWriter writer = new EnumWriter(draft);
    writer.writeEnum(quiet);
    Source file = new Source();
    file.comment(draft.header);
    file.gap();
    if (!packageName.isEmpty()) {
      file.line("package " + packageName + ";");
      file.gap();
    }
    writer.imports.write(file);
    file.gap();
    return file.toString() + writer.out;
  }

  /** Lines as a comment, for the files beside the enum. */
  public static String comment(List<String> lines) {
    Source source = new Source();
    source.comment(lines);
    return source.toString();
  }

  private void writeEnum(boolean quiet) {
    out.comment(draft.comments);
    String grammar =
        String.valueOf(draft.grammar.getFileName()).replaceAll("[^\\p{L}\\p{N}. _-]", "_");
    out.line("/** The tokens of " + grammar + ". */");
    writeLexicon();
    fragments.write(
        draft.rules.stream()
            .map(rule -> rule.pattern)
            .filter(it -> draft.printer.literal(it) == null)
            .toList(),
        out);
    if (quiet) {
      out.line(
          "@SuppressWarnings(\"lexenum\") // The patterns mean what the grammar's rules meant.");
    }
    out.line("public enum " + draft.enumName + " {");
    out.indent();
    Map<Constant, List<Rule>> rules =
        draft.rules.stream().collect(Collectors.groupingBy(rule -> rule.effect.constant()));
    for (int i = 0; i < draft.constants.size(); i++) {
      Constant constant = draft.constants.get(i);
      writeConstant(
          constant,
          rules.getOrDefault(constant, List.of()),
          i + 1 < draft.constants.size() ? "," : ";");
    }
    callbacks.write(out, fragments);
    fragments.writeLeftOut(out);
    out.outdent();
    out.line("}");
  }

  private void writeLexicon() {
    List<String> options = new ArrayList<>();
    if (draft.ignoreCase) {
      options.add("ignoreCase = true");
    }
    // To both tools it is a character like any other.
    options.add("keepByteOrderMark = true");
    if (draft.maxStates > 0) {
      options.add("maxStates = " + draft.maxStates);
    }
    List<String> entered = enteredByCode();
    if (!entered.isEmpty()) {
      options.add("modes = " + list(entered));
    }
    out.line(imports.annotation("Lexicon") + "(" + String.join(", ", options) + ")");
  }

  /** The modes to which no chain of attributes leads. */
  private List<String> enteredByCode() {
    Set<String> reached = new HashSet<>(Set.of(Draft.DEFAULT_MODE));
    for (int count = 0; count != reached.size(); ) {
      count = reached.size();
      for (Rule rule : draft.rules) {
        if (!Collections.disjoint(rule.modes, reached)) {
          rule.effect.changes().stream().limit(1).forEach(change -> reached.add(change.mode()));
        }
      }
    }
    return modes.stream().filter(mode -> !reached.contains(mode)).toList();
  }

  private void writeConstant(Constant constant, List<Rule> rules, String separator) {
    Source annotations = new Source();
    annotations.indent();
    rules.forEach(rule -> writeAnnotation(rule, annotations));
    if (constant.endOfInput) {
      annotations.line(imports.annotation("EndOfInput"));
    }
    if (constant.unmatched) {
      annotations.line(imports.annotation("Unmatched"));
    }
    List<String> lines = annotations.toString().lines().map(line -> line.substring(2)).toList();
    String oneLine = (String.join("", lines) + " " + constant.name + separator).strip();
    boolean fits = lines.size() <= 1 && oneLine.length() <= 98;
    if (!fits || !constant.comments.isEmpty()) {
      out.gap();
    }
    out.comment(constant.comments);
    if (fits) {
      out.line(oneLine);
    } else {
      out.lines(lines);
      out.line(constant.name + separator);
      if (separator.equals(",")) {
        out.gap();
      }
    }
  }

  private void writeAnnotation(Rule rule, Source to) {
    Printer.Literal literal = draft.printer.literal(rule.pattern);
    List<String> attributes = attributes(rule);
    if (literal != null && literal.ignoreCase() != draft.ignoreCase) {
      attributes.add(0, "ignoreCase = " + literal.ignoreCase());
    }
    String before =
        imports.annotation(literal == null ? "Token" : "Literal")
            + (attributes.isEmpty() ? "(" : "(value = ");
    String after = attributes.stream().map(it -> ", " + it).collect(joining()) + ")";
    Spelled value =
        literal == null
            ? draft.printer.pattern(rule.pattern)
            : new Spelled(List.of(new Spelled.Piece(literal.text(), null)));
    to.pattern(before, value, after);
  }

  private List<String> attributes(Rule rule) {
    Effect effect = rule.effect;
    List<String> attributes = new ArrayList<>();
    if (!rule.modes.equals(List.of(Draft.DEFAULT_MODE))) {
      attributes.add(
          "modes = "
              + list(
                  modes.size() > 2 && rule.modes.containsAll(modes) ? List.of("*") : rule.modes));
    }
    if (rule.priority != 0) {
      attributes.add("priority = " + rule.priority);
    }
    if (effect.skip() || effect.more()) {
      attributes.add(effect.more() ? "more = true" : "skip = true");
    }
    if (Exprs.canBeEmpty(rule.pattern)) {
      attributes.add("allowEmpty = true");
    }
    effect.changes().stream().limit(1).forEach(change -> attributes.add(attribute(change)));
    if (rule.guard != null) {
      attributes.add("when = " + Source.quote(callbacks.of(rule.guard)));
    }
    String callback = callbacks.of(effect);
    if (callback != null) {
      attributes.add("callback = " + Source.quote(callback));
    }
    return attributes;
  }

  private static String attribute(ModeChange change) {
    return switch (change.kind()) {
      case PUSH -> "push = " + Source.quote(change.mode());
      case SWITCH -> "switchTo = " + Source.quote(change.mode());
      case POP -> "pop = true";
    };
  }

  private static String list(List<String> names) {
    String quoted = names.stream().map(Source::quote).collect(joining(", "));
    return names.size() == 1 ? quoted : "{" + quoted + "}";
  }
}
