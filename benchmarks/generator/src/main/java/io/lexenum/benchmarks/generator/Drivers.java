package io.lexenum.benchmarks.generator;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes the loops that call the lexers. All come from one template, and each lexer has its own
 * copy, as in a user's program, so that no call site sees two classes.
 */
final class Drivers {
  private static final Pattern HOLE = Pattern.compile("\\$([A-Z_]+)");

  private Drivers() {}

  /** The source of each driver of the set, by class name. */
  static Map<String, String> of(TokenSet set) {
    Map<String, String> sources = new HashMap<>();
    Map.of(
            "Lexenum", lexenum(set),
            "LexenumBytes", lexenumBytes(set),
            "LexenumTable", lexenumTable(set),
            "Jflex", jflex(set.name() + "Jflex"),
            "JflexLines", jflex(set.name() + "JflexLines"),
            "Antlr", antlr(set),
            "Javacc", javacc(set),
            "Regex", regex(set))
        .forEach(
            (lexer, holes) -> {
              String name = set.name() + lexer + "Driver";
              sources.put(name, fill(name, holes));
            });
    if (set.name().equals("Java")) {
      String name = "JavaLexenumGuardedDriver";
      sources.put(name, fill(name, lexenum(new TokenSet("JavaGuarded", set.rules()))));
    }
    return sources;
  }

  private static Map<String, String> lexenum(TokenSet set) {
    String type = set.name() + "TokenLexer";
    Map<String, String> holes =
        new HashMap<>(
            Map.of(
                "TYPE",
                type,
                "ENUM",
                set.name() + "Token",
                "OPEN",
                "new " + type + "(input.text())",
                "OPEN_STREAM",
                "new " + type + "(input.reader())",
                "RESET",
                "lexer.reset(input.text())",
                "EACH_TOKEN",
                "for (" + set.name() + "Token token; (token = lexer.next()) != null; )",
                "KIND",
                "token.ordinal()",
                "END",
                "lexer.end()",
                "TEXT",
                "lexer.text()",
                "LINE",
                "lexer.line()"));
    holes.put("RESET_STREAM", "lexer.reset(input.reader())");
    set.rules().stream()
        .filter(rule -> rule.literal().equals(Optional.of("(")))
        .forEach(rule -> holes.put("OPENER", rule.name()));
    return holes;
  }

  private static Map<String, String> lexenumBytes(TokenSet set) {
    Map<String, String> holes = new HashMap<>(lexenum(set));
    holes.put("OPEN", set.name() + "TokenLexer.ofUtf8(input.bytes())");
    holes.put("OPEN_STREAM", set.name() + "TokenLexer.ofUtf8(input.stream())");
    holes.remove("RESET");
    holes.remove("RESET_STREAM");
    return holes;
  }

  private static Map<String, String> lexenumTable(TokenSet set) {
    Map<String, String> holes = new HashMap<>(lexenum(set));
    holes.keySet().retainAll(Set.of("EACH_TOKEN", "KIND", "END"));
    String type = "io.lexenum.benchmarks.drivers.TableLexer";
    holes.put("TYPE", "%s<%sToken>".formatted(type, set.name()));
    holes.put("OPEN", "new " + type + "<>(AUTOMATON, input.text())");
    holes.put(
        "MEMBERS",
        "private static final io.lexenum.runtime.Automaton<%1$sToken> AUTOMATON = %2$s.automatonOf(%1$sTokenLexer.class);"
            .formatted(set.name(), type));
    return holes;
  }

  private static Map<String, String> jflex(String type) {
    return Map.of(
        "TYPE",
        type,
        "OPEN",
        "new " + type + "(input.reader())",
        "OPEN_STREAM",
        "new " + type + "(input.reader())",
        "RESET",
        "lexer.yyreset(input.reader())",
        "RESET_STREAM",
        "lexer.yyreset(input.reader())",
        "EACH_TOKEN",
        "for (int token; (token = lexer.yylex()) != " + type + ".YYEOF; )",
        "KIND",
        "token",
        "END",
        "lexer.end()",
        "TEXT",
        "lexer.yytext()",
        "LINE",
        "lexer.line()");
  }

  /**
   * ANTLR holds all of a reader's text in any case. Its {@code fromReader} is avoided because it
   * breaks a surrogate pair that two reads divide.
   */
  private static Map<String, String> antlr(TokenSet set) {
    String type = set.name() + "Antlr";
    String runtime = "org.antlr.v4.runtime.";
    return Map.of(
        "TYPE",
        type,
        "OPEN",
        "new " + type + "(" + runtime + "CharStreams.fromString(input.text()))",
        "OPEN_STREAM",
        "new " + type + "(" + runtime + "CharStreams.fromString(input.readAll()))",
        "RESET",
        "lexer.setInputStream(" + runtime + "CharStreams.fromString(input.text()))",
        "EACH_TOKEN",
        "for (" + runtime + "Token token; (token = lexer.nextToken()).getType() > 0; )",
        "KIND",
        "token.getType() - 1",
        "END",
        "token.getStopIndex() + 1",
        "TEXT",
        "token.getText()",
        "LINE",
        "token.getLine()");
  }

  private static Map<String, String> javacc(TokenSet set) {
    String type = JavaccSpec.PACKAGE + "." + set.name() + "TokenManager";
    return Map.of(
        "TYPE",
        type,
        "MEMBERS",
        "private JavaccStream stream;",
        "OPEN",
        "new " + type + "(stream = new JavaccStream(input.text()))",
        "OPEN_STREAM",
        "new " + type + "(stream = new JavaccStream(input.reader()))",
        "RESET",
        "lexer.ReInit(stream.reset(input.text()))",
        "EACH_TOKEN",
        "for (" + JavaccSpec.PACKAGE + ".Token token; (token = lexer.getNextToken()).kind > 0; )",
        "KIND",
        "token.kind - 1",
        "END",
        "stream.end()",
        "TEXT",
        "token.image",
        "LINE",
        "stream.line()");
  }

  private static Map<String, String> regex(TokenSet set) {
    return Map.of(
        "TYPE", "RegexLexer",
        "MEMBERS", "private static final RegexLexer.Rules RULES = " + RegexSpec.of(set) + ";",
        "OPEN", "new RegexLexer(RULES, input.text())",
        "EACH_TOKEN", "for (int token; (token = lexer.next()) != RegexLexer.END; )",
        "KIND", "token",
        "END", "lexer.end()");
  }

  /** Leaves out each paragraph of the template that has a hole this lexer cannot fill. */
  private static String fill(String className, Map<String, String> lexerHoles) {
    Map<String, String> holes = new HashMap<>(lexerHoles);
    holes.put("CLASS", className);
    StringBuilder source = new StringBuilder();
    for (String paragraph : Templates.read("Driver.template").split("\n\n", -1)) {
      Matcher matcher = HOLE.matcher(paragraph);
      if (matcher.results().allMatch(hole -> holes.containsKey(hole.group(1)))) {
        source
            .append(matcher.replaceAll(hole -> Matcher.quoteReplacement(holes.get(hole.group(1)))))
            .append("\n\n");
      }
    }
    return source.toString();
  }
}
