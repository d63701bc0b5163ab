package io.lexenum.migrate.antlr;

import static java.util.stream.Collectors.joining;

import io.lexenum.migrate.draft.Draft;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.tool.LexerGrammar;
import org.antlr.v4.tool.ast.GrammarAST;
import org.jspecify.annotations.Nullable;

/** The Java of a grammar, as ANTLR would put it into its class. */
final class KeptCode {
  private static final String COMMENT = "//[^\\n]*+|/\\*(?s:.*?)\\*/";
  private static final Pattern COMMENT_OR_LITERAL =
      Pattern.compile(COMMENT + "|\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+'");
  private static final Pattern PACKAGE =
      Pattern.compile("\\A(?:\\s++|" + COMMENT + ")*+(package\\s+([^;\\s]+)\\s*;)");
  private static final Pattern CALL = Pattern.compile("\\b(?!(?:if|for|while)\\b)\\w+\\s*\\(");
  private static final Pattern CHANGE = Pattern.compile("\\+\\+|--|(?<![=!<>])=(?!=)|<<=|>>=");

  /** What only makes sense with ANTLR's automaton of all the rules. */
  private static final Pattern AUTOMATON =
      Pattern.compile("\\b(?:_serializedATN|getSerializedATN|ruleTo\\w+|modeToStartState)\\b");

  /** Each text once. The index is the number by which rules and guards call it. */
  final List<String> predicates = new ArrayList<>();

  final List<String> actions = new ArrayList<>();

  private final LexerGrammar lexer;

  /** Every piece, with the header and the members. */
  private final List<GrammarAST> pieces;

  KeptCode(LexerGrammar lexer) {
    this.lexer = lexer;
    pieces =
        Stream.concat(
                Stream.of("header", "members")
                    .filter(lexer.namedActions::containsKey)
                    .<GrammarAST>map(lexer.namedActions::get),
                lexer.rules.values().stream()
                    .flatMap(
                        rule ->
                            Stream.of(ANTLRParser.SEMPRED, ANTLRParser.ACTION)
                                .flatMap(type -> rule.ast.getNodesWithType(type).stream())))
            .toList();
  }

  /** Without its braces. To ANTLR a backslash makes a dollar sign plain text. */
  static String textOf(GrammarAST piece) {
    String braced = piece.getText();
    return Pattern.compile("(?s)\\\\(.)")
        .matcher(braced.substring(1, braced.lastIndexOf('}')))
        .replaceAll(pair -> pair.group(1).equals("$") ? "$1" : "$0");
  }

  /** The code without its comments and literals. */
  static String bare(String code) {
    return COMMENT_OR_LITERAL.matcher(code).replaceAll(" ");
  }

  /** Any call may. */
  static boolean maySeeTheStream(GrammarAST piece) {
    return CALL.matcher(bare(textOf(piece))).find();
  }

  boolean isEmpty() {
    return pieces.isEmpty();
  }

  int predicate(GrammarAST piece) {
    return numberIn(predicates, textOf(piece).strip());
  }

  int action(GrammarAST piece) {
    return numberIn(actions, textOf(piece));
  }

  private static int numberIn(List<String> texts, String text) {
    if (!texts.contains(text)) {
      texts.add(text);
    }
    return texts.indexOf(text);
  }

  String members() {
    return named("members");
  }

  /** The package that the header names, or the empty string. */
  String packageName() {
    Matcher statement = PACKAGE.matcher(named("header"));
    return statement.find() ? statement.group(2) : "";
  }

  /** The header, with the statement of this package in place of its own. */
  String header(String packageName) {
    String header = named("header");
    String wanted = packageName.isEmpty() ? "" : "package " + packageName + ";";
    Matcher statement = PACKAGE.matcher(header);
    return statement.find()
        ? header.substring(0, statement.start(1)) + wanted + header.substring(statement.end(1))
        : wanted + "\n\n" + header.stripIndent().strip();
  }

  private String named(String name) {
    GrammarAST action = lexer.namedActions.get(name);
    return action == null ? "" : textOf(action);
  }

  /** The words in the code, which no name of ours should hide. */
  List<String> words() {
    return List.of(
        pieces.stream().map(it -> bare(textOf(it))).collect(joining(" ")).split("\\W+", -1));
  }

  /** Marks the code that would not do in the class what it did in ANTLR's. */
  void check(Draft draft, List<String> comment) {
    for (GrammarAST piece : pieces) {
      String cause = objection(piece);
      if (cause != null) {
        draft.todo(GrammarLoader.placeOf(piece), comment, cause, "");
      }
    }
  }

  private @Nullable String objection(GrammarAST piece) {
    String code = bare(textOf(piece));
    Matcher automaton = AUTOMATON.matcher(code);
    if (!LexerCode.isJava(lexer) && !code.isBlank()) {
      return "this code is " + lexer.getOptionString("language") + ". Rewrite it in Java.";
    } else if (automaton.find()) {
      return "the code uses " + automaton.group() + ", but the class has no ATN of the rules.";
    } else if (piece.getType() == ANTLRParser.SEMPRED && CHANGE.matcher(code).find()) {
      return "this predicate changes a variable, and may be asked more or less often than before.";
    }
    return null;
  }
}
