package io.lexenum.migrate.jflex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Fills in a resource of this package. <code>${name}</code> stands for a value. The lines between
 * {@code #if name}, {@code #else} and {@code #end} depend on whether the value is empty, and {@code
 * #include name} stands for another resource. Values are never searched for any of these.
 */
final class Template {
  private static final Pattern VALUE = Pattern.compile("\\$\\{([^}]+)}");

  private final Map<String, String> values = new HashMap<>();

  void set(String name, String value) {
    values.put(name, value);
  }

  void set(String name, boolean holds) {
    set(name, holds ? name : "");
  }

  String fill(String resource) {
    StringBuilder out = new StringBuilder();
    Deque<Boolean> conditions = new ArrayDeque<>();
    for (String line : read(resource).lines().toList()) {
      String argument = line.substring(line.lastIndexOf(' ') + 1);
      if (line.startsWith("#if ")) {
        conditions.push(get(argument.replace("!", "")).isEmpty() == argument.startsWith("!"));
      } else if (line.equals("#else")) {
        conditions.push(!conditions.pop());
      } else if (line.equals("#end")) {
        conditions.pop();
      } else if (!conditions.contains(false)) {
        out.append(line.startsWith("#include ") ? fill(argument) : withValues(line) + "\n");
      }
    }
    return out.toString();
  }

  private String withValues(String line) {
    return VALUE.matcher(line).replaceAll(name -> Matcher.quoteReplacement(get(name.group(1))));
  }

  private String get(String name) {
    return requireNonNull(values.get(name), name);
  }

  private static String read(String resource) {
    try (InputStream in = requireNonNull(Template.class.getResourceAsStream(resource + ".txt"))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
