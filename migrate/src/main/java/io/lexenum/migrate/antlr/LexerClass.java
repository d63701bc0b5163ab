package io.lexenum.migrate.antlr;

import static java.util.stream.Collectors.toSet;

import io.lexenum.migrate.draft.Draft;
import io.lexenum.migrate.draft.Helper;
import io.lexenum.migrate.draft.Names;
import io.lexenum.migrate.pattern.Expr;
import io.lexenum.migrate.pattern.Exprs;
import io.lexenum.processor.regex.CodePointSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.antlr.v4.tool.LexerGrammar;

/** Writes the class that takes the place of the lexer that ANTLR generates. */
final class LexerClass {
  private static final CodePointSet SURROGATES =
      CodePointSet.range(Character.MIN_SURROGATE, Character.MAX_SURROGATE);

  /** As much of an interpreted rule as fits a line. It ends after a blank if it can. */
  private static final Pattern PIECE = Pattern.compile(".{1,72}$|.{24,72} |.{1,72}");

  private final Draft draft;
  private final LexerGrammar lexer;
  private final KeptCode code;
  private final String rulesClass;
  private final Names names = new Names();
  private final ClassText out = new ClassText();

  LexerClass(Draft draft, LexerGrammar lexer, KeptCode code) {
    this.draft = draft;
    this.lexer = lexer;
    this.code = code;
    code.words().forEach(names::reserve);
    boolean taken =
        lexer.getRecognizerName().equals("LexerRules") || code.words().contains("LexerRules");
    rulesClass = taken ? "io.lexenum.antlr.LexerRules" : "LexerRules";
  }

  /** Call it once the rules are ranked, which decides the modes that have patterns. */
  String write(String packageName, List<KeptRule> rules, List<String> interpreted) {
    LexerNames constants = new LexerNames(lexer);
    CodeMethods methods = new CodeMethods(code, constants, names, out);
    Map<List<String>, List<String>> endings = methods.endings(rules);
    String rulesField = names.fresh("lexenumRules");
    String interpreter = names.fresh("lexenumInterpreter");
    String afterMatch = names.fresh("afterMatch");

    writeTop(packageName);
    constants.writeFields(out);
    writeRules(rulesField, interpreted);
    out.member(
        """
        // For code that makes an interpreter of its own. The rules are not in this ATN.
        public static final ATN _ATN = %1$s.atn();
        protected static final DFA[] _decisionToDFA =
            _ATN.modeToStartState.stream().map(DFA::new).toArray(DFA[]::new);
        protected static final PredictionContextCache _sharedContextCache = new PredictionContextCache();

        private final LexerATNSimulator %2$s =
            %1$s.interpreter(this, %3$s);
        """,
        rulesField, interpreter, endings.isEmpty() ? "(rule, start) -> {}" : "this::" + afterMatch);
    if (!code.members().isBlank()) {
      out.gap();
      out.add(1, code.members());
    }
    out.member(
        "public %s(CharStream input) {\n  super(input);\n  _interp = %s;\n}",
        lexer.getRecognizerName(), interpreter);
    if (!endings.isEmpty()) {
      methods.writeEndings(afterMatch, draft.enumName, endings);
    }
    methods.writeActions(interpreter);
    methods.writePredicates();
    out.member("@Override\npublic ATN getATN() {\n  return _ATN;\n}");
    constants.writeMethods(out);
    out.add(0, "}");
    return out.toString();
  }

  private void writeTop(String packageName) {
    if (!code.header(packageName).isBlank()) {
      out.add(0, code.header(packageName).stripIndent().strip());
      out.gap();
    }
    if (!rulesClass.contains(".")) {
      out.add(0, "import io.lexenum.antlr.LexerRules;");
    }
    // The grammar's code counts on what ANTLR imports for it.
    out.add(
        0,
        """
        import org.antlr.v4.runtime.*;
        import org.antlr.v4.runtime.CharStream;
        import org.antlr.v4.runtime.Lexer;
        import org.antlr.v4.runtime.Token;
        import org.antlr.v4.runtime.TokenStream;
        import org.antlr.v4.runtime.atn.*;
        import org.antlr.v4.runtime.dfa.DFA;
        import org.antlr.v4.runtime.misc.*;

        /** An ANTLR lexer whose patterns are those of {@link %s}. */
        @SuppressWarnings({"all", "cast", "this-escape", "unchecked"})
        public class %s extends %s {
        """
            .formatted(
                draft.enumName,
                lexer.getRecognizerName(),
                Objects.requireNonNullElse(lexer.getOptionString("superClass"), "Lexer")));
  }

  private void writeRules(String field, List<String> interpreted) {
    String unmatched = draft.constants.get(draft.constants.size() - 1).name;
    StringBuilder calls = new StringBuilder();
    Set<String> used = draft.rules.stream().flatMap(it -> it.modes.stream()).collect(toSet());
    if (used.size() > 1) {
      calls.append(
          "\n        .modes(\n            %1$sLexer::switchMode".formatted(draft.enumName));
      for (String name : lexer.modes.keySet()) {
        String mode = draft.mode(name);
        calls.append(",\n            ");
        calls.append(used.contains(mode) ? draft.enumName + "Lexer.Mode." + mode : "null");
      }
      calls.append(")");
    }
    if (draft.helpers.contains(Helper.PREDICATES)) {
      calls.append("\n        .predicates(%s.predicates)".formatted(draft.enumName));
    }
    if (draft.rules.stream().anyMatch(it -> Exprs.contains(it.pattern, this::splitsSurrogates))) {
      calls.append("\n        .tellingSurrogatesApart()");
    }
    if (!interpreted.isEmpty()) {
      List<String> lines =
          interpreted.stream()
              .flatMap(rule -> PIECE.matcher(rule).results().map(MatchResult::group))
              .map(LexerNames::quote)
              .toList();
      calls.append("\n        .interpreting(\n            ");
      calls.append(String.join(",\n            ", lines)).append(")");
    }
    out.member(
        """
        private static final %5$s<%1$s, %1$sLexer> %2$s =
            new %5$s<>(%1$s.%3$s, %1$sLexer::new, VOCABULARY, modeNames)%4$s;
        """,
        draft.enumName, field, unmatched, calls, rulesClass);
  }

  private boolean splitsSurrogates(Expr expr) {
    return expr instanceof Expr.Chars chars
        && !chars.set().intersect(SURROGATES).isEmpty()
        && !SURROGATES.minus(chars.set()).isEmpty();
  }
}
