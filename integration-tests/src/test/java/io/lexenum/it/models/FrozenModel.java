package io.lexenum.it.models;

import io.lexenum.it.models.ModeMachine.Change;
import io.lexenum.it.models.ModeMachine.Move;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/**
 * Lexes as a frozen enum's annotations say, with {@link BruteForce} or {@link ModeInterpreter}. It
 * uses neither the processor nor the runtime, and cannot run callbacks.
 */
public final class FrozenModel {
  private final List<Rule> rules = new ArrayList<>();
  private final List<Move> moves = new ArrayList<>();
  private final Map<String, String> kinds = new HashMap<>();
  private final Map<String, String> includes = new HashMap<>();
  private final Set<String> mustClose = new HashSet<>();
  private boolean ignoreCase;
  private boolean runs;
  private boolean hasCallbacks;

  private record Options(String annotation, Map<String, Object> values) {
    String text(String name) {
      return (String) values.getOrDefault(name, "");
    }

    boolean is(String name) {
      return (Boolean) values.getOrDefault(name, false);
    }

    List<String> modes(String name, String... otherwise) {
      return ((List<?>) values.getOrDefault(name, List.of(otherwise)))
          .stream().map(String.class::cast).toList();
    }
  }

  public FrozenModel(byte[] enumClass) {
    ClassNode type = new ClassNode();
    new ClassReader(enumClass).accept(type, ClassReader.SKIP_CODE);
    for (Options options : read(type.invisibleAnnotations)) {
      ignoreCase |= options.is("ignoreCase");
      options.modes("includes").forEach(mode -> includes.put(options.text("name"), mode));
      if (options.is("mustClose")) {
        mustClose.add(options.text("name"));
      }
    }
    for (FieldNode constant : type.fields) {
      for (Options options : read(constant.invisibleAnnotations)) {
        runs |= options.is("runs");
        hasCallbacks |= !options.text("callback").isEmpty();
        if (options.values().containsKey("value")) {
          add(constant.name, options);
        }
      }
    }
  }

  private static List<Options> read(List<?> annotations) {
    List<Options> all = new ArrayList<>();
    for (Object each : annotations == null ? List.of() : annotations) {
      AnnotationNode annotation = (AnnotationNode) each;
      Map<String, Object> values = new HashMap<>();
      for (int i = 0; annotation.values != null && i < annotation.values.size(); i += 2) {
        values.put((String) annotation.values.get(i), annotation.values.get(i + 1));
      }
      all.addAll(
          annotation.desc.endsWith("$List;")
              ? read((List<?>) values.get("value"))
              : List.of(new Options(annotation.desc, values)));
    }
    return all;
  }

  private void add(String name, Options options) {
    boolean literal = options.annotation().endsWith("/Literal;");
    boolean caseless = (Boolean) options.values().getOrDefault("ignoreCase", ignoreCase);
    String written = options.text("value");
    String regex = (caseless ? "(?iu)" : "") + (literal ? Pattern.quote(written) : written);
    // Frozen enums put the more specific of two patterns first, unless its form shows it to be so.
    int specificity = literal ? (caseless ? 2 : 3) : written.contains("(?=") ? 1 : 0;
    int priority = (Integer) options.values().getOrDefault("priority", 0);
    String target = options.text("push") + options.text("switchTo");
    boolean switches = !options.text("switchTo").isEmpty();
    boolean pops = options.is("pop");
    boolean skip = options.is("skip");
    boolean lazy = !literal && written.contains("*?");
    List<String> modes = options.modes("modes", "DEFAULT");
    String action = pops ? "pop" : switches ? "=" + target : target;
    rules.add(new Rule(name, regex, lazy, 0, 4 * priority + specificity, skip, modes, action));
    Change change =
        pops ? Change.POP : switches ? Change.SWITCH : target.isEmpty() ? Change.NONE : Change.PUSH;
    for (String mode : modes) {
      kinds.put("T" + moves.size(), name);
      moves.add(new Move(regex, mode, change, target, options.is("more"), skip, false));
    }
  }

  public boolean hasCallbacks() {
    return hasCallbacks;
  }

  /** They are called g0 and g1. */
  public boolean hasGroups() {
    return rules.stream().anyMatch(rule -> !rule.groups().isEmpty());
  }

  /** Each token as {@code KIND:text}, and then its groups if its pattern has any. */
  public List<String> lex(String text) {
    if (includes.isEmpty() && mustClose.isEmpty()) {
      return BruteForce.lex(rules, text).stream()
          .filter(it -> !it.skipped())
          .map(it -> it.kind() + ":" + it.text() + (it.groups().isEmpty() ? "" : it.groups()))
          .toList();
    }
    return ModeInterpreter.run(new ModeMachine(moves, includes, mustClose, runs), text).stream()
        .filter(it -> !it.kind().equals("END"))
        .map(
            it ->
                kinds.getOrDefault(it.kind(), it.kind())
                    + ":"
                    + text.substring(it.start(), it.end()))
        .toList();
  }
}
