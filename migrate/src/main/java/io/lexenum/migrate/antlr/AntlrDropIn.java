package io.lexenum.migrate.antlr;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.lexenum.migrate.draft.Constant;
import io.lexenum.migrate.draft.Draft;
import io.lexenum.migrate.draft.Effect;
import io.lexenum.migrate.draft.GrammarException;
import io.lexenum.migrate.draft.GrammarFiles;
import io.lexenum.migrate.draft.Guard;
import io.lexenum.migrate.draft.Helper;
import io.lexenum.migrate.draft.Imported;
import io.lexenum.migrate.draft.Names;
import io.lexenum.migrate.draft.Place;
import io.lexenum.migrate.draft.Rule;
import io.lexenum.migrate.emit.EnumWriter;
import io.lexenum.migrate.pattern.Expr;
import io.lexenum.migrate.pattern.Exprs;
import io.lexenum.migrate.pattern.Fragment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.tool.Grammar;
import org.antlr.v4.tool.LexerGrammar;
import org.antlr.v4.tool.ast.GrammarAST;
import org.jspecify.annotations.Nullable;

/**
 * Makes an enum of the rules of an ANTLR grammar, and a class that runs the grammar's code on its
 * lexer. The enum only says which rule matches. The class carries out even the commands, since code
 * can read and override all that they do.
 */
public final class AntlrDropIn {
  private final GrammarLoader loader;
  private final Grammar given;
  private final LexerGrammar lexer;
  private final KeptCode code;
  private final Draft draft;
  private final Place whole;
  private final List<KeptRule> rules = new ArrayList<>();
  private final Map<Guard, List<String>> guardBodies = new HashMap<>();

  private AntlrDropIn(Path file, GrammarFiles files, @Nullable String enumName) {
    loader = new GrammarLoader(files);
    given = loader.load(file);
    lexer = loader.lexerOf(given);
    code = new KeptCode(lexer);
    whole = new Place(Path.of(lexer.fileName), 0);
    boolean ignoreCase = Boolean.parseBoolean(lexer.getOptionString("caseInsensitive"));
    draft =
        new Draft(whole.file(), nameOfEnum(enumName), ignoreCase, LexerGrammar.DEFAULT_MODE_NAME);
  }

  /** Without a package, it is the one that the grammar's header names. */
  public static Imported read(
      Path file, GrammarFiles files, @Nullable String packageName, @Nullable String enumName) {
    AntlrDropIn dropIn = new AntlrDropIn(file, files, enumName);
    dropIn.fillDraft();
    String inPackage = packageName != null ? packageName : dropIn.code.packageName();
    return new Imported(dropIn.draft, inPackage, () -> dropIn.companions(inPackage));
  }

  /** The usual name may be that of a class which the code uses, such as {@code CommonToken}. */
  private String nameOfEnum(@Nullable String wanted) {
    String className = lexer.getRecognizerName();
    if (wanted != null && (wanted.equals(className) || className.equals(wanted + "Lexer"))) {
      throw new GrammarException(
          whole, "with --name " + wanted + ", two classes would be called " + className);
    }
    String usual = Names.ofEnum(lexer.name);
    boolean taken =
        usual.equals(className) || lexer.getRule(usual) != null || code.words().contains(usual);
    return wanted != null ? wanted : taken ? usual + "Rule" : usual;
  }

  private void fillDraft() {
    draft.header.addAll(loader.headersOf(lexer));
    draft.comments.add(lexer.getRecognizerName() + " runs the commands and the code of each rule,");
    draft.comments.add("and needs the constants under these names and in this order.");
    new PatternChoice(draft, lexer, readRules()).decide(rules);
    for (KeptRule rule : rules) {
      if (rule.isInterpreted()) {
        draft.note(
            rule.whole.place,
            rule.constant().comments,
            "%s has ANTLR's runtime interpret %s, since %s."
                .formatted(lexer.getRecognizerName(), rule.source.name, rule.obstacle));
      } else {
        Guard guard = rule.code.hasPredicatesAtEnds() ? guardOf(rule) : null;
        rule.patterns.forEach(pattern -> pattern.guard = guard);
        draft.rules.addAll(rule.patterns);
      }
    }
    EndOfInputTies.settle(draft);
    addUnmatched();
  }

  private Nests readRules() {
    Map<String, Fragment> fragments = new LinkedHashMap<>();
    lexer.rules.keySet().forEach(name -> fragments.put(name, new Fragment(name)));
    draft.fragments.addAll(fragments.values());
    RuleReader reader = new RuleReader(draft, loader.leaves, fragments, true);
    for (org.antlr.v4.tool.Rule rule : lexer.rules.values()) {
      Fragment fragment = requireNonNull(fragments.get(rule.name));
      fragment.namesText = rule.isFragment();
      fragment.body = reader.read(rule, fragment.comments);
    }
    Set<Fragment> shared = new HashSet<>();
    Set<Fragment> usingPredicates = new HashSet<>();
    // Before Nests, which writes some uses out.
    for (Fragment fragment : fragments.values()) {
      Set<Fragment> used = Exprs.fragments(fragment.body);
      shared.addAll(used);
      if (used.stream().anyMatch(it -> RuleCode.hasPredicate(lexer.getRule(it.name)))) {
        usingPredicates.add(fragment);
      }
    }
    Nests nests = new Nests(fragments.values());
    for (org.antlr.v4.tool.Rule rule : lexer.rules.values()) {
      Fragment own = requireNonNull(fragments.get(rule.name));
      Place place = GrammarLoader.placeOf(rule, lexer);
      List<String> comments = loader.comments.of(place.file(), rule.name);
      if (rule.isFragment()) {
        own.comments.addAll(comments);
        continue;
      }
      Constant constant = draft.newConstant(rule.name);
      constant.comments.addAll(comments);
      Expr pattern = shared.contains(own) ? new Expr.Ref(own) : own.body;
      Rule plain = plainRule(constant, place, pattern, draft.mode(rule.mode));
      rules.add(
          new KeptRule(
              rule, plain, RuleCode.of(rule, loader.leaves), usingPredicates.contains(own)));
    }
    return nests;
  }

  private static Rule plainRule(Constant constant, Place place, Expr pattern, String mode) {
    Effect effect = new Effect(constant, false, false, List.of(), List.of());
    return new Rule(constant.name, place, pattern, List.of(mode), effect);
  }

  private Guard guardOf(KeptRule rule) {
    List<String> texts = new ArrayList<>();
    List<String> tests = new ArrayList<>();
    for (boolean atEnd : List.of(false, true)) {
      for (GrammarAST predicate : atEnd ? rule.code.after() : rule.code.before()) {
        texts.add(predicate.getText());
        tests.add(
            "cursor.get(predicates).test(%d, %s)"
                .formatted(code.predicate(predicate), atEnd ? "cursor.textView().length()" : "0"));
      }
    }
    Guard guard = new Guard(rule.source.name, List.of(texts));
    guardBodies.put(guard, ("return " + String.join("\n    && ", tests) + ";").lines().toList());
    draft.helpers.add(Helper.PREDICATES);
    return guard;
  }

  /** It spares an exception wherever only an interpreted rule matches. */
  private void addUnmatched() {
    Constant unmatched = draft.newConstant("UNMATCHED");
    unmatched.unmatched = true;
    if (draft.rules.stream().noneMatch(rule -> rule.modes.contains(Draft.DEFAULT_MODE))) {
      unmatched.comments.add("The first mode needs a pattern, and has no other.");
      draft.rules.add(plainRule(unmatched, whole, Exprs.ANY, Draft.DEFAULT_MODE));
    }
  }

  private Map<String, String> companions(String packageName) {
    // Ranking has put its stand-ins there.
    guardBodies.forEach((guard, body) -> guard.body = body);
    List<String> interpreted =
        RuleNotation.write(
            rules.stream().filter(KeptRule::isInterpreted).map(it -> it.source).toList(),
            lexer,
            loader.leaves,
            code);
    String source = new LexerClass(draft, lexer, code).write(packageName, rules, interpreted);
    String name = lexer.getRecognizerName();
    if (given.isCombined()) {
      draft.note(
          whole,
          "so that ANTLR makes no second %s, keep only the parser's rules, in a parser grammar with tokenVocab = %s."
              .formatted(name, name));
    }
    Map<String, String> files = new LinkedHashMap<>();
    files.put(name + ".java", marks(source) + source);
    files.put(name + ".tokens", new LexerNames(lexer).tokensFile());
    return files;
  }

  /** The comments at the top of the class: the grammar's own, and what needs work by hand. */
  private String marks(String source) {
    List<String> marks = new ArrayList<>();
    code.check(draft, marks);
    for (KeptRule rule : rules) {
      for (GrammarAST action : DriftingActions.in(rule.source, lexer, loader.leaves)) {
        if (KeptCode.maySeeTheStream(action)) {
          String text =
              "this action's distance from the start of %s varies, so ANTLR runs it at a place that earlier input decides. Check that it does not use the place."
                  .formatted(rule.source.name);
          draft.todo(GrammarLoader.placeOf(action), marks, text, action.getText());
        }
      }
    }
    if (marks.isEmpty() && !code.isEmpty()) {
      JavaSyntax.firstError(source)
          .ifPresent(it -> draft.todo(whole, marks, "the grammar's code is not Java: " + it, ""));
    }
    return List.of(draft.header, marks).stream()
        .filter(lines -> !lines.isEmpty())
        .map(lines -> EnumWriter.comment(lines) + "\n")
        .collect(joining());
  }
}
