package io.lexenum.migrate.emit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.lexenum.migrate.draft.Draft;
import io.lexenum.migrate.draft.Effect;
import io.lexenum.migrate.draft.Helper;
import io.lexenum.migrate.draft.Names;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The enum's callbacks, and the helpers that they call. */
final class Callbacks {
  /** In a helper's text, a type that needs an import. */
  private static final Pattern TYPE = Pattern.compile("\\$\\{([\\w.]+)}");

  private final Draft draft;
  private final Imports imports;
  private final Names names = new Names();
  private final Map<List<String>, String> methods = new LinkedHashMap<>();

  Callbacks(Draft draft, Imports imports) {
    this.draft = draft;
    this.imports = imports;
    Stream.of("closeNested", "keepHead", "values", "valueOf", "name", "ordinal")
        .forEach(names::reserve);
  }

  /** The name of an effect's callback, or null if attributes say it all. */
  @Nullable String of(Effect effect) {
    List<String> body = new ArrayList<>();
    effect.changes().stream().skip(1).forEach(change -> body.add(draft.statement(change)));
    body.addAll(effect.code());
    return body.isEmpty()
        ? null
        : methods.computeIfAbsent(
            body, unseen -> names.fresh(Names.lowerCamel("ON_" + effect.constant().name)));
  }

  void write(Source out, Parts parts) {
    methods.forEach(
        (body, name) -> {
          out.gap();
          out.line(
              "static void "
                  + name
                  + "("
                  + imports.use("io.lexenum.runtime.Cursor")
                  + "<"
                  + draft.enumName
                  + "> cursor) {");
          out.indent();
          out.lines(body);
          out.outdent();
          out.line("}");
        });
    for (Helper helper : draft.helpers) {
      out.gap();
      out.lines(helper(helper.name().toLowerCase(Locale.ROOT).replace('_', '-')));
    }
    if (draft.helpers.contains(Helper.KEEP_HEAD)) {
      writeJavaPatterns(out, parts);
    }
  }

  private void writeJavaPatterns(Source out, Parts parts) {
    String pattern = imports.use("java.util.regex.Pattern");
    out.gap();
    out.line("/** The two sides of each rule whose context varies in length. */");
    out.line("private static final class " + draft.nestedClass("Context") + " {");
    out.indent();
    draft.javaPatterns.forEach(
        (name, expr) ->
            out.pattern(
                "static final " + pattern + " " + name + " = java.util.regex.Pattern.compile(",
                draft.printer.pattern(expr),
                parts::reference,
                ");"));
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
