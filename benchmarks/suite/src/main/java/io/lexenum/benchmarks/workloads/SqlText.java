package io.lexenum.benchmarks.workloads;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Made-up SQL scripts: queries, changes and schemas, with comments and mixed keyword case. */
final class SqlText {
  private final Dice dice = new Dice(1);
  private final List<String> words = dice.words(3000, "bcdfghlmnprstv", "aeiou");
  private final List<String> names = Stream.generate(this::newName).limit(2000).toList();
  private boolean upperCase = true;

  String statement() {
    upperCase = dice.percent(70);
    String comment =
        switch (dice.below(10)) {
          case 0, 1 -> "-- " + phrase(12) + "\n";
          case 2 -> "/* " + dice.join(4, "\n * ", () -> phrase(12)) + "\n */\n";
          default -> "";
        };
    String body =
        switch (dice.below(10)) {
          case 0, 1 ->
              sql(
                  "insert into %s (%s)\nvalues %s",
                  name(),
                  dice.join(6, ", ", this::name),
                  dice.join(4, ",\n  ", () -> "(" + dice.join(6, ", ", this::value) + ")"));
          case 2 -> sql("update %s\nset %s = %s\nwhere %s", name(), name(), value(), condition());
          case 3 -> sql("delete from %s where %s", name(), condition());
          case 4 -> sql("create table %s (\n  %s\n)", name(), dice.join(9, ",\n  ", this::field));
          case 5 -> sql("with %s as (\n%s\n)\n%s", name(), select(), select());
          default -> select();
        };
    return comment + body + ";\n\n";
  }

  String comparison() {
    return switch (dice.below(10)) {
      case 0 -> sql(dice.oneOf("%s is null", "%s is not null"), column());
      case 1 -> sql("%s in (%s)", column(), dice.join(5, ", ", this::value));
      case 2 -> sql("%s between %s and %s", column(), dice.number(), dice.number());
      case 3 -> sql("%s like '%s%%'", column(), dice.zipf(words));
      default -> column() + dice.oneOf(" = ", " = ", "=", " <> ", " < ", " >= ", " > ") + value();
    };
  }

  private String select() {
    return sql("select %s\nfrom %s", dice.join(6, ",\n       ", this::expression), name())
        + (dice.percent(50)
            ? sql(dice.oneOf("\n  ", "\n  left ", "\n  inner "))
                + sql("join %s on %s = %s", name(), column(), column())
            : "")
        + (dice.percent(80) ? sql("\nwhere %s", condition()) : "")
        + (dice.percent(25) ? sql("\ngroup by %s", dice.join(3, ", ", this::column)) : "")
        + (dice.percent(35) ? sql("\norder by %s desc limit %s", column(), dice.below(500)) : "");
  }

  private String expression() {
    return switch (dice.below(14)) {
      case 0 -> sql(dice.oneOf("sum", "avg", "max", "lower") + "(%s) as %s", column(), name());
      case 1 -> sql("case when %s then %s else %s end", comparison(), value(), value());
      case 2 -> sql("coalesce(%s, %s)", column(), value());
      case 3 -> sql("row_number() over (partition by %s order by %s)", column(), column());
      case 4 -> column() + dice.oneOf(" + ", " - ", " * ", " / ", " || ") + value();
      case 5 -> sql("count(*)");
      default -> column();
    };
  }

  private String condition() {
    return dice.join(4, sql(dice.oneOf("\n  and ", "\n  and ", " or ")), this::comparison);
  }

  private String field() {
    return name()
        + sql(dice.oneOf(" integer", " bigint", " varchar(255)", " numeric(12, 2)", " timestamp"))
        + sql(dice.oneOf("", "", " not null", " primary key", " default null", " unique"));
  }

  private String value() {
    return switch (dice.below(10)) {
      case 0, 1, 2 -> "'" + phrase(4) + (dice.percent(5) ? "''s'" : "'");
      case 3 -> sql(dice.oneOf("null", "true", "false", "current_date"));
      case 4 -> dice.percent(50) ? "?" : ":" + name();
      default -> dice.number();
    };
  }

  private String column() {
    String table = dice.percent(40) ? dice.oneOf("a.", "b.", "t1.", "src.") : "";
    return table + (dice.percent(5) ? '"' + phrase(2) + '"' : name());
  }

  private String name() {
    return dice.zipf(names);
  }

  private String newName() {
    return dice.join(2, "_", () -> dice.zipf(words)) + dice.oneOf("", "", "", "_id", "_at");
  }

  private String phrase(int most) {
    return dice.join(most, " ", () -> dice.zipf(words));
  }

  /** Fills a format whose own words are keywords, in this statement's case. */
  @SuppressWarnings("AnnotateFormatMethod")
  private String sql(String format, Object... parts) {
    return (upperCase ? format.toUpperCase(Locale.ROOT).replace("%S", "%s") : format)
        .formatted(parts);
  }
}
