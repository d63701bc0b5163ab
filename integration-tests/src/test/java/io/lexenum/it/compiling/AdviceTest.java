package io.lexenum.it.compiling;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import io.lexenum.it.support.Generated;
import io.lexenum.it.support.Javac;
import io.lexenum.it.support.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Edits an enum as its one error says, compiles it, and lexes with it. The advice about single
 * patterns, and about priorities in random token sets, is followed in the processor's own tests.
 */
class AdviceTest {
  /**
   * One enum, called {@code Kind}, with one error.
   *
   * @param edit from the source and the message to the mended source
   */
  private record Case(String source, BinaryOperator<String> edit, String input, String tokens) {}

  private static final String GAP = "@Literal(value = \" \", skip = true) GAP";
  private static final String CALLS =
      "enum Kind { @Literal(value = \"if\") IF, @Literal(value = \"do\") DO, @Token(value = \"[a-z]+\") NAME,"
          + " @Token(value = \"[a-z]+(?=\\\\s*\\\\()\") CALL, @Token(value = \"[ (]\", skip = true) GAP }";
  private static final String STRINGS =
      "enum Kind { @Literal(value = \"'\", %s) OPEN, @Token(value = \"[a-z]\", modes = \"TEXT\") CHAR%s }";

  private static final List<Case> CASES =
      List.of(
          new Case(
              "enum Kind { @Token(\"[a-z]+\") NAME, @Token(\"[0-9]+\") NUMBER, @Token(value = \"(?s).\") OTHER }",
              priorities("If OTHER should lose"),
              "a1?",
              "NAME:a NUMBER:1 OTHER:?"),
          new Case(CALLS, priorities("If CALL should lose"), "if(f(x", "IF:if CALL:f NAME:x"),
          new Case(CALLS, priorities("If CALL should win"), "if(if x", "CALL:if IF:if NAME:x"),
          new Case(
              "enum Kind { @Token(value = \"[a-z]+\", priority = 1) NAME, @Token(value = \"[0-9a-f]+\") HEX,"
                  + " @Literal(value = \"if\") IF, @Literal(value = \"do\") DO, "
                  + GAP
                  + " }",
              priorities("If they should win"),
              "if do a 1a",
              "IF:if DO:do NAME:a HEX:1a"),
          new Case(
              "enum Kind { @Token(\"[01]\") BIT, @Literal(\"0\") ZERO, @Literal(\"1\") ONE }",
              edit("Remove it", "@Token(\"[01]\") BIT,", ""),
              "01",
              "ZERO:0 ONE:1"),
          new Case(
              "enum Kind { @Token(\"<(?==)\") LESS, @Token(\"<?=\") EQUALS }",
              edit("Narrow the other patterns", "<?=", "="),
              "<=",
              "LESS:< EQUALS:="),
          new Case(
              "enum Kind { @Literal(\"-\") MINUS, @Literal(\"-\") NEGATE }",
              edit("Remove one", ", @Literal(\"-\") NEGATE", ""),
              "-",
              "MINUS:-"),
          new Case(
              "enum Kind { @Token(\".\") DOT, @Token(\"[a-z]+\") NAME }",
              edit("write (@Literal\\(.*\\)) instead", "@Token(\".\")", "$1"),
              "a.b",
              "NAME:a DOT:. NAME:b"),
          new Case(
              "enum Kind { @Token(\"++\") MORE }",
              edit("write (@Literal\\(.*\\))", "@Token(\"++\")", "$1"),
              "++",
              "MORE:++"),
          new Case(
              "enum Kind { @Token(\"a\") A, @Token(\"\\\\z\") END }",
              edit("use (@\\w+)", "@Token(\"\\\\z\")", "$1"),
              "a",
              "A:a"),
          new Case(
              "enum Kind { @Literal(\"{{\") TAG, @Token(\"(?s).*?(?=\\\\{\\\\{|\\\\z)\") TEXT }",
              edit("write (\".*\")", "\"(?s).*?(?=\\\\{\\\\{|\\\\z)\"", "$1"),
              "{{a{b{{{{c{",
              "TAG:{{ TEXT:a{b TAG:{{ TAG:{{ TEXT:c{"),
          new Case(
              STRINGS.formatted("push = \"TEXT\"", ", @Literal(value = \"'\", pop = true) CLOSE"),
              edit("give it (modes = \"\\w+\")", "pop = true", "pop = true, $1"),
              "'a'",
              "OPEN:' CHAR:a CLOSE:'"),
          new Case(
              STRINGS.formatted("push = \"TETX\"", ""),
              edit("Did you mean (\"\\w+\")", "\"TETX\"", "$1"),
              "'a",
              "OPEN:' CHAR:a"),
          new Case(
              STRINGS.formatted("skip = false", ""),
              edit("Write (push = \"\\w+\")", "skip = false", "$1"),
              "'a",
              "OPEN:' CHAR:a"),
          new Case(
              STRINGS.formatted(
                  "callback = \"f\"",
                  "; static void f(Cursor<Kind> c) { c.pushMode(KindLexer.Mode.TEXT); }"),
              edit("declare it with (@Lexicon\\(.*\\))", "enum", "$1 enum"),
              "'a",
              "OPEN:' CHAR:a"),
          new Case(
              "enum Kind { @Token(value = \"a\", push = \"TEXT\") A, @Token(value = \"b\") B }",
              edit("write (modes = \"\\w+\")", "\"b\"", "\"b\", $1"),
              "ab",
              "A:a B:b"),
          new Case(
              "@Lexicon(modes = \"M\") enum Kind { @Token(value = \"a\", modes = {\"M\"}) A }",
              edit("add (\"\\w+\") to their modes", "{\"M\"", "{\"M\", $1"),
              "a",
              "A:a"),
          new Case(
              STRINGS.formatted("push = \"TEXT\"", "").replace("TEXT", "in text"),
              edit("such as (\"\\w+\")", "\"in text\"", "$1"),
              "'a",
              "OPEN:' CHAR:a"),
          new Case(
              "enum Kind { @Token(value = \"a\", callback = \"f\") A, B; void f() {} }",
              edit("as: (static .*)", "void f() {}", "$1 { cursor.emit(B); }"),
              "a",
              "B:a"),
          new Case(
              "enum Kind { @Token(value = \"a\", callback = \"chose\") A, B;"
                  + " static void choose(Cursor<Kind> c) { c.emit(B); } }",
              edit("Did you mean (\"\\w+\")", "\"chose\"", "$1"),
              "a",
              "B:a"),
          new Case(
              "enum Kind { @Token(value = \"a\", modes = {}) A }",
              edit("leave modes out", ", modes = {}", ""),
              "a",
              "A:a"),
          new Case(
              STRINGS.formatted("push = \"TEXT\", pop = true", ""),
              edit("Keep one of push, pop", ", pop = true", ""),
              "'a",
              "OPEN:' CHAR:a"),
          new Case(
              "enum Kind { @Token(\"a\") A, @Unmatched ODD, @Unmatched BAD }",
              edit("Keep it on one", "@Unmatched BAD", "BAD"),
              "a?",
              "A:a ODD:?"),
          new Case(
              "enum Kind { @EndOfInput @Token(\"a\") A }",
              edit("a constant of its own", "@EndOfInput", "@EndOfInput END,"),
              "a",
              "A:a"),
          new Case(
              "@Lexicon(maxStates = 0) enum Kind { @Token(\"a\") A }",
              edit("leave it out", "maxStates = 0", ""),
              "a",
              "A:a"),
          new Case(
              "@Lexicon(maxStates = 5) enum Kind { @Literal(\"abcdefgh\") A }",
              edit("try (@Lexicon\\(.*?\\))", "@Lexicon(maxStates = 5)", "$1"),
              "abcdefgh",
              "A:abcdefgh"),
          new Case(
              "@Lexicon enum Kind { A }", edit("Put (@Token)", "{ A", "{ $1(\"a\") A"), "a", "A:a"),
          new Case(
              "enum Kind { A; @Token(\"a\") int field; }",
              edit("Move it to an enum constant", "A; @Token(\"a\")", "@Token(\"a\") A;"),
              "a",
              "A:a"),
          new Case(
              "enum Kind { @Token(\"(?x)a|b#" + "\\u20ac".repeat(21_842) + "xx\") A }",
              edit(
                  "65,536 bytes.* at most 65,535.*\\s+Share its alternatives among several @Token",
                  "(?x)a|b#",
                  "a\") @Token(\"(?x) b#"),
              "ab",
              "A:a A:b"));

  @TestFactory
  Stream<DynamicTest> followingTheAdviceGivesTheTokens() {
    List<JavaFileObject> broken = new ArrayList<>();
    for (Case it : CASES) {
      broken.add(source(broken.size(), it.source));
    }
    List<Diagnostic<? extends JavaFileObject>> diagnostics = Javac.check(broken);
    List<JavaFileObject> mended = new ArrayList<>();
    for (Case it : CASES) {
      JavaFileObject file = broken.get(mended.size());
      List<String> messages =
          diagnostics.stream()
              .filter(
                  error ->
                      error.getSource() != null
                          && error.getSource().getName().equals(file.getName()))
              .map(error -> error.getMessage(Locale.ROOT))
              .filter(message -> message.startsWith("["))
              .toList();
      assertWithMessage("%s", it.source).that(messages).hasSize(1);
      mended.add(source(mended.size(), it.edit.apply(it.source, messages.get(0))));
    }
    ClassLoader loader = Javac.load(Javac.compile(mended));
    return CASES.stream()
        .map(
            it ->
                DynamicTest.dynamicTest(
                    it.tokens,
                    () -> {
                      Generated lexer =
                          new Generated(loader, "test.Kind" + CASES.indexOf(it) + "Lexer");
                      assertThat(String.join(" ", Tokens.of(lexer.of(it.input))))
                          .isEqualTo(it.tokens);
                    }));
  }

  private static JavaFileObject source(int number, String text) {
    return Javac.source("Kind" + number, text.replaceAll("Kind\\d*", "Kind" + number));
  }

  /** Replaces a text of the source. {@code $1} is what the advice's first group matches. */
  private static BinaryOperator<String> edit(String advice, String old, String replacement) {
    return (source, message) -> {
      Matcher found = find(advice, message);
      assertThat(source).contains(old);
      return source.replace(
          old, found.groupCount() == 0 ? replacement : replacement.replace("$1", found.group(1)));
    };
  }

  /** Writes each priority that the sentence with the given beginning names. */
  private static BinaryOperator<String> priorities(String beginning) {
    return (source, message) -> {
      String edited = source;
      Matcher change =
          Pattern.compile("(\\w+) (priority = -?\\d+)")
              .matcher(find(beginning + ", give (.*)", message).group(1));
      while (change.find()) {
        edited =
            edited.replaceFirst(
                "(, priority = \\d+)?\\) " + change.group(1) + "\\b",
                ", " + change.group(2) + ") " + change.group(1));
      }
      return edited;
    };
  }

  private static Matcher find(String regex, String message) {
    Matcher matcher = Pattern.compile(regex).matcher(message);
    assertWithMessage("%s in %s", regex, message).that(matcher.find()).isTrue();
    return matcher;
  }
}
