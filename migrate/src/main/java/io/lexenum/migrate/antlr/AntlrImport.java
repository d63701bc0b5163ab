package io.lexenum.migrate.antlr;

import static java.util.Objects.requireNonNull;

import io.lexenum.migrate.draft.Comments;
import io.lexenum.migrate.draft.Constant;
import io.lexenum.migrate.draft.Draft;
import io.lexenum.migrate.draft.Effect;
import io.lexenum.migrate.draft.Fitting;
import io.lexenum.migrate.draft.GrammarFiles;
import io.lexenum.migrate.draft.ModeChange;
import io.lexenum.migrate.draft.Names;
import io.lexenum.migrate.draft.Place;
import io.lexenum.migrate.draft.Rule;
import io.lexenum.migrate.pattern.Expr;
import io.lexenum.migrate.pattern.Exprs;
import io.lexenum.migrate.pattern.Fragment;
import io.lexenum.migrate.pattern.Language;
import io.lexenum.migrate.pattern.TooComplexException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.tool.Grammar;
import org.antlr.v4.tool.LexerGrammar;
import org.antlr.v4.tool.ast.GrammarAST;
import org.jspecify.annotations.Nullable;

/** Makes the draft of an enum from an ANTLR 4 grammar. */
public final class AntlrImport {
  /** Code that declares a method, and so may override one of the lexer's. */
  private static final Pattern METHOD = Pattern.compile("\\)[^;{}]*\\{|\\bdef\\b");

  private final GrammarLoader loader;
  private final Grammar given;
  private final LexerGrammar lexer;
  private final Draft draft;
  private final Map<String, Fragment> fragments = new LinkedHashMap<>();
  private final List<Rule> withoutPattern = new ArrayList<>();

  private AntlrImport(GrammarLoader loader, Path file, @Nullable String enumName) {
    this.loader = loader;
    given = loader.load(file);
    lexer = loader.lexerOf(given);
    String name = enumName != null ? enumName : Names.ofEnum(lexer.name);
    boolean ignoreCase = Boolean.parseBoolean(lexer.getOptionString("caseInsensitive"));
    draft = new Draft(Path.of(lexer.fileName), name, ignoreCase, LexerGrammar.DEFAULT_MODE_NAME);
  }

  /** Without a name, the enum is named after the grammar. */
  public static Draft read(Path file, GrammarFiles files, @Nullable String enumName) {
    return new AntlrImport(new GrammarLoader(files), file, enumName).run();
  }

  private Draft run() {
    Stream.concat(
            Stream.of(draft.grammar),
            lexer.rules.values().stream().map(rule -> placeOf(rule).file()))
        .map(loader.comments::header)
        .distinct()
        .forEach(draft.header::addAll);
    markLexerCode();
    List<Rule> rules = readRules();
    fragments.values().forEach(TailRecursion::toLoop);
    Nests nests = new Nests(fragments.values());
    Set<String> insideMore = modesInsideMore(rules);
    Set<Fragment> shared = new HashSet<>();
    fragments.values().forEach(fragment -> shared.addAll(Exprs.fragments(fragment.body)));

    for (Rule rule : rules) {
      Fragment own = ((Expr.Ref) rule.pattern).fragment();
      Expr whole = shared.contains(own) ? rule.pattern : own.body;
      for (Expr part : nests.in(whole) ? nests.independentOptions(whole) : List.of(whole)) {
        add(rule.with(part), nests, insideMore);
      }
    }
    new NestingCallbacks(draft, nests, insideMore).replace(withoutPattern);
    EndOfInputTies.settle(draft.rules);
    return draft;
  }

  private void add(Rule rule, Nests nests, Set<String> insideMore) {
    String cause = "it nests";
    if (!nests.in(rule.pattern)) {
      markMatchAtEnd(rule, insideMore);
      try {
        draft.rules.addAll(new Fitting(draft, Language.Meaning.ANTLR).fit(rule));
        return;
      } catch (TooComplexException e) {
        cause = String.valueOf(e.getMessage());
      }
    }
    draft.note(
        rule.place,
        rule.effect.constant().comments,
        "a callback matches " + rule.name + ", since " + cause + ".");
    draft.rules.add(rule);
    withoutPattern.add(rule);
  }

  /** The token rules, each with a reference to its own body as its pattern. */
  private List<Rule> readRules() {
    Map<String, Commands> commands = new LinkedHashMap<>();
    for (org.antlr.v4.tool.Rule rule : lexer.rules.values()) {
      Fragment fragment = new Fragment(rule.name);
      fragment.namesText = rule.isFragment();
      fragments.put(rule.name, fragment);
      if (!rule.isFragment()) {
        commands.put(rule.name, Commands.of(rule, lexer, draft));
      }
    }
    draft.fragments.addAll(fragments.values());
    TokenConstants constants = new TokenConstants(draft, given, commands);
    RuleReader reader = new RuleReader(draft, loader.leaves, fragments);
    List<Rule> rules = new ArrayList<>();
    for (org.antlr.v4.tool.Rule rule : lexer.rules.values()) {
      Place place = placeOf(rule);
      Fragment fragment = requireNonNull(fragments.get(rule.name));
      Commands its = commands.get(rule.name);
      List<String> comment = fragment.comments;
      if (its != null) {
        Constant constant = constants.of(rule.name, place, its);
        comment = constant.comments;
        boolean skip = !its.more() && (its.skip() || its.channel() != Token.DEFAULT_CHANNEL);
        Effect effect = new Effect(constant, skip, its.more(), its.changes(), List.of());
        String name =
            rule.name.startsWith(Grammar.AUTO_GENERATED_TOKEN_NAME_PREFIX)
                ? constant.name
                : rule.name;
        rules.add(
            new Rule(name, place, new Expr.Ref(fragment), List.of(draft.mode(rule.mode)), effect));
        for (String command : its.unknown()) {
          draft.todo(
              place,
              comment,
              "the command " + command + " of " + rule.name + " is not translated.",
              "");
        }
      }
      comment.addAll(loader.comments.of(place.file(), rule.name));
      fragment.body = reader.read(rule, comment);
    }
    return rules;
  }

  private Place placeOf(org.antlr.v4.tool.Rule rule) {
    GrammarAST name = (GrammarAST) rule.ast.getChild(0);
    return name.getToken().getInputStream() == null
        ? new Place(draft.grammar, 0)
        : GrammarLoader.placeOf(name);
  }

  private void markLexerCode() {
    GrammarAST superClass = lexer.ast.getOptionAST("superClass");
    if (superClass != null) {
      String text = "the lexer extends " + superClass.getText() + ", whose code is not translated.";
      draft.todo(GrammarLoader.placeOf(superClass), draft.comments, text, "");
    }
    GrammarAST members = lexer.namedActions.get("members");
    if (members != null && METHOD.matcher(members.getText()).find()) {
      draft.todo(
          GrammarLoader.placeOf(members),
          draft.comments,
          "the code in @members is not translated.",
          members.getText());
    } else if (members != null) {
      draft.note(
          GrammarLoader.placeOf(members),
          draft.comments,
          "@members is left out: it declares no method.");
      Comments.trimmed(members.getText()).forEach(line -> draft.comments.add("    " + line));
    }
  }

  /** The modes in which a match may continue a token that {@code more} began. */
  private Set<String> modesInsideMore(List<Rule> rules) {
    Set<String> modes = new HashSet<>();
    for (Rule rule : rules) {
      List<ModeChange> changes = rule.effect.changes();
      if (!rule.effect.more()) {
        continue;
      }
      if (changes.isEmpty()) {
        modes.addAll(rule.modes);
      } else if (changes.get(changes.size() - 1).kind() == ModeChange.Kind.POP) {
        lexer.modes.keySet().forEach(mode -> modes.add(draft.mode(mode)));
      } else {
        modes.add(changes.get(changes.size() - 1).mode());
      }
    }
    return modes;
  }

  /** After {@code more}, and only then, ANTLR lets a rule match at the very end of the input. */
  private void markMatchAtEnd(Rule rule, Set<String> insideMore) {
    if (insideMore.containsAll(rule.modes)
        && !rule.effect.more()
        && Exprs.canBeEmpty(rule.pattern)) {
      String text =
          rule.name
              + " can match nothing at the end of input, and so finish a token that -> more"
              + " began. The enum reports that token as unfinished.";
      draft.todo(rule.place, rule.effect.constant().comments, text, "");
    }
  }
}
