package io.lexenum.it.models;

import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.Compilation;
import io.lexenum.it.support.Javac;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** Writes sets of rules as enums. */
public final class RuleSources {
  private RuleSources() {}

  public static List<JavaFileObject> sources(Map<String, List<Rule>> sets) {
    return sets.entrySet().stream()
        .map(set -> Javac.source(set.getKey(), source(set.getKey(), set.getValue())))
        .toList();
  }

  /** Rule i is on line i + 3. */
  public static String source(String name, List<Rule> rules) {
    return rules.stream()
        .map(Rule::constant)
        .collect(
            Collectors.joining(
                "\n",
                "@SuppressWarnings(\"lexenum\") enum " + name + " {\n",
                "\n@Unmatched ERROR;\n" + Rule.GUARDS + "}"));
  }

  /** Drops unreachable patterns, and the sets whose modes do not connect. */
  public static Map<String, List<Rule>> withoutUnreachable(Map<String, List<Rule>> sets) {
    Map<String, List<Rule>> kept = new TreeMap<>();
    sets.forEach((name, rules) -> kept.put(name, new ArrayList<>(rules)));
    Compilation check = Javac.compile(sources(kept), "-proc:only");
    for (Diagnostic<? extends JavaFileObject> error : check.errors()) {
      String name = error.getSource().getName().replaceAll(".*/|\\.java", "");
      String message = error.getMessage(Locale.ROOT);
      if (!message.startsWith("[Unreachable]")) {
        assertWithMessage("%s", error).that(message).startsWith("[Mode]");
        kept.remove(name);
      } else if (kept.containsKey(name)) {
        kept.get(name).remove(sets.get(name).get((int) error.getLineNumber() - 3));
      }
    }
    kept.values().removeIf(List::isEmpty);
    return check.errors().isEmpty() ? kept : withoutUnreachable(kept);
  }
}
