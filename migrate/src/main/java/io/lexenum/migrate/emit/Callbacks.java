package io.lexenum.migrate.emit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.lexenum.migrate.draft.Constant;
import io.lexenum.migrate.draft.Draft;
import io.lexenum.migrate.draft.Effect;
import io.lexenum.migrate.draft.Guard;
import io.lexenum.migrate.draft.Helper;
import io.lexenum.migrate.draft.Names;
import io.lexenum.migrate.draft.Rule;
import io.lexenum.migrate.pattern.Expr;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The enum's callbacks and guards, and the helpers that they call. */
final class Callbacks {
  /** In a helper's text, a type that needs an import. */
  private static final Pattern TYPE = Pattern.compile("\\$\\{([\\w.]+)}");

  /** A method's name, and the last word of its one argument besides the cursor. */
  private static final Pattern SIMPLE_CALL =
      Pattern.compile("(?:cursor\\.)?(\\w+)\\((?:cursor, )?(?:\\w+\\.)*(\\w*)\\);");

  private final Draft draft;
  private final Imports imports;
  private final Names names = new Names();
  private final Map<List<String>, Set<Constant>> users = new HashMap<>();
  private final Map<Method, String> methods = new LinkedHashMap<>();
  private final Map<Guard, String> guards = new LinkedHashMap<>();

  private record Method(String wantedName, List<String> body) {}

  Callbacks(Draft draft, Imports imports) {
    this.draft = draft;
    this.imports = imports;
    Stream.of("closeNested", "keepHead", "values", "valueOf", "name", "ordinal")
        .forEach(names::reserve);
    for (Rule rule : draft.rules) {
      users
          .computeIfAbsent(bodyOf(rule.effect), unseen -> new HashSet<>())
          .add(rule.effect.constant());
    }
  }

  /** The name of an effect's callback, or null if attributes say it all. */
  @Nullable String of(Effect effect) {
    List<String> body = bodyOf(effect);
    if (body.isEmpty()) {
      return null;
    }
    // No one constant can name a shared callback. What it does can, or else each gets its own.
    String deed = users.getOrDefault(body, Set.of()).size() > 1 ? deedOf(body) : null;
    String wanted = deed != null ? deed : Names.lowerCamel("ON_" + effect.constant().name);
    return methods.computeIfAbsent(new Method(wanted, body), unseen -> numbered(wanted));
  }

  String of(Guard guard) {
    return guards.computeIfAbsent(
        guard, unseen -> names.fresh(Names.lowerCamel("ALLOWS_" + guard.rule)));
  }

  /** {@code onName2} if {@code onName} is taken. */
  private String numbered(String wanted) {
    String name = wanted;
    for (int number = 2; methods.containsValue(name); number++) {
      name = wanted + number;
    }
    return names.fresh(name);
  }

  private List<String> bodyOf(Effect effect) {
    List<String> body = new ArrayList<>();
    effect.changes().stream().skip(1).forEach(change -> body.add(draft.statement(change)));
    body.addAll(effect.code());
    return body;
  }

  /** {@code pushBack2} for a body that is one such call, and otherwise null. */
  private static @Nullable String deedOf(List<String> body) {
    List<String> statements = body.stream().filter(line -> !line.startsWith("//")).toList();
    Matcher call = SIMPLE_CALL.matcher(String.join("", statements));
    return call.matches()
        ? Names.lowerCamel(
            Names.upperSnake(call.group(1)) + (call.group(2).isEmpty() ? "" : "_" + call.group(2)))
        : null;
  }

  void write(Source out, FragmentWriter fragments) {
    guards.forEach(
        (guard, name) -> writeMethod("boolean " + name, guard.predicates, guard.body, out));
    for (List<String> mark : draft.predicates.values()) {
      if (guards.keySet().stream().noneMatch(guard -> guard.predicates.contains(mark))) {
        out.gap();
        out.comment(mark);
        out.comment(List.of("(No pattern of the enum has that predicate, so it has no guard.)"));
      }
    }
    methods.forEach((method, name) -> writeMethod("void " + name, List.of(), method.body(), out));
    for (Helper helper : draft.helpers) {
      out.gap();
      out.lines(helper(helper.name().toLowerCase(Locale.ROOT).replace('_', '-')));
    }
    draft.borders.forEach((name, pattern) -> writeBorder(name, pattern, out, fragments));
  }

  private void writeMethod(
      String typeAndName, List<List<String>> comments, List<String> body, Source out) {
    out.gap();
    String cursor = imports.use("io.lexenum.runtime.Cursor") + "<" + draft.enumName + ">";
    out.line("static " + typeAndName + "(" + cursor + " cursor) {");
    out.indent();
    comments.forEach(out::comment);
    out.lines(body);
    out.outdent();
    out.line("}");
  }

  private void writeBorder(String name, Expr pattern, Source out, FragmentWriter fragments) {
    out.gap();
    out.line("/** On the text of a match, the longest head that leaves a whole context. */");
    String limit = draft.maxStates > 0 ? ", maxStates = " + draft.maxStates : "";
    out.line(imports.annotation("Lexicon") + "(keepByteOrderMark = true" + limit + ")");
    fragments.write(List.of(pattern), out);
    out.line("enum " + name + " {");
    out.indent();
    out.pattern(imports.annotation("Token") + "(", draft.printer.pattern(pattern), ")");
    out.line("HEAD,");
    out.line(imports.annotation("Unmatched") + " EMPTY_HEAD");
    out.outdent();
    out.line("}");
  }

  private List<String> helper(String name) {
    try (InputStream in = requireNonNull(Callbacks.class.getResourceAsStream(name + ".txt"))) {
      String text = new String(in.readAllBytes(), UTF_8);
      return TYPE.matcher(text).replaceAll(type -> imports.use(type.group(1))).lines().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
