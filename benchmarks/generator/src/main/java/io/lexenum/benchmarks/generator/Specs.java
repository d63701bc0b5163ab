package io.lexenum.benchmarks.generator;

import static io.lexenum.benchmarks.generator.Templates.quote;

import java.util.Locale;
import java.util.function.Function;

/** A token set as the input of Lexenum, JFlex, ANTLR and re2c. */
public final class Specs {
  static final String PACKAGE = "io.lexenum.benchmarks.generated";

  private Specs() {}

  /** The enum {@code <name>Token}, as a user would annotate it. */
  public static String lexenum(TokenSet set) {
    StringBuilder constants = new StringBuilder();
    for (Rule rule : set.rules()) {
      constants.append(
          "  @%s(value = %s%s%s) %s,\n"
              .formatted(
                  rule.literal().isPresent() ? "Literal" : "Token",
                  quote(rule.literal().orElse(rule.regex())),
                  rule.caseless() ? ", ignoreCase = true" : "",
                  rule.skipped() ? ", skip = true" : "",
                  rule.name()));
    }
    return """
        package %s;

        import io.lexenum.annotation.Literal;
        import io.lexenum.annotation.Token;

        enum %sToken {
        %s}
        """
        .formatted(PACKAGE, set.name(), constants);
  }

  /** The enum of Java with guards on {@code return} and {@code /}, which agree in valid code. */
  static String guardedJava(TokenSet java) {
    return lexenum(java)
        .replace("enum JavaToken", "enum JavaGuardedToken")
        .replaceAll("value = \"(return|/)\"", "$0, when = \"notAfterDot\"")
        .replaceFirst(
            "}\\s*$",
            """
              ;

              static boolean notAfterDot(io.lexenum.runtime.Cursor<JavaGuardedToken> cursor) {
                return cursor.previous() != DOT;
              }
            }
            """);
  }

  /** Counting lines slows JFlex, so only the scanner that is asked for them does it. */
  public static String jflex(TokenSet set, String className, boolean countLines) {
    Function<Node.Chars, String> classes = chars -> chars.bracketed("\\U%06x"::formatted);
    String rules = lexRules(set, classes, "{ }", "{ return %d; }");
    return """
        package %s;
        %%%%
        %%class %s
        %%final
        %%unicode
        %%int
        %%char
        %s
        %%{
          long end() { return yychar + yylength(); }
          int line() { return yyline + 1; }
        %%}
        %%%%
        %s"""
        .formatted(PACKAGE, className, countLines ? "%line" : "", rules);
  }

  static String antlr(TokenSet set) {
    Function<Node.Chars, String> classes = chars -> chars.bracketed("\\u{%x}"::formatted);
    StringBuilder grammar = new StringBuilder("lexer grammar " + set.name() + "Antlr;\n");
    for (Rule rule : set.rules()) {
      grammar.append("T_").append(rule.name()).append(" : ").append(rule.body().render(classes));
      rule.lookahead()
          .ifPresent(
              next ->
                  grammar.append(
                      " %s { _input.seek(_tokenStartCharIndex + %s); }"
                          .formatted(next.render(classes), rule.lengthBeforeLookahead())));
      grammar.append(rule.skipped() ? " -> skip ;\n" : " ;\n");
    }
    return grammar.toString();
  }

  /** A whole C program that times its scanner. */
  public static String re2c(TokenSet set) {
    // U+0000 marks the end of the input, so no class may hold it.
    Function<Node.Chars, String> classes =
        chars -> chars.bracketed(c -> "\\U%08x".formatted(Math.max(c, 1)));
    String rules = lexRules(set, classes, "{ continue; }", "{ TOKEN(%d); }");
    return Templates.read("scanner.re").replace("$RULES", rules);
  }

  /**
   * Rules in the form that JFlex and re2c share. The action for a token is a format of its kind.
   */
  private static String lexRules(
      TokenSet set, Function<Node.Chars, String> classes, String onSkip, String onToken) {
    StringBuilder rules = new StringBuilder();
    for (int kind = 0; kind < set.rules().size(); kind++) {
      Rule rule = set.rules().get(kind);
      rules
          .append(rule.body().render(classes))
          .append(rule.lookahead().map(next -> " / " + next.render(classes)).orElse(""))
          .append(' ')
          .append(rule.skipped() ? onSkip : String.format(Locale.ROOT, onToken, kind))
          .append('\n');
    }
    return rules.toString();
  }
}
