package io.lexenum.migrate.antlr;

import static java.util.Objects.requireNonNull;

import io.lexenum.migrate.draft.Constant;
import io.lexenum.migrate.draft.Draft;
import io.lexenum.migrate.draft.Effect;
import io.lexenum.migrate.draft.Fitting;
import io.lexenum.migrate.draft.GrammarFiles;
import io.lexenum.migrate.draft.Guard;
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
import org.antlr.v4.runtime.Token;
import org.antlr.v4.tool.Grammar;
import org.antlr.v4.tool.LexerGrammar;
import org.jspecify.annotations.Nullable;

/** Makes the draft of an enum from an ANTLR 4 grammar. */
public final class AntlrImport {
  private final GrammarLoader loader;
  private final Grammar given;
  private final LexerGrammar lexer;
  private final Draft draft;
  private final Map<String, Fragment> fragments = new LinkedHashMap<>();
  private final RuleReader reader;

  private AntlrImport(GrammarLoader loader, Path file, @Nullable String enumName) {
    this.loader = loader;
    given = loader.load(file);
    lexer = loader.lexerOf(given);
    String name = enumName != null ? enumName : Names.ofEnum(lexer.name);
    boolean ignoreCase = Boolean.parseBoolean(lexer.getOptionString("caseInsensitive"));
    draft = new Draft(Path.of(lexer.fileName), name, ignoreCase, LexerGrammar.DEFAULT_MODE_NAME);
    reader = new RuleReader(draft, loader.leaves, fragments, false);
  }

  /** Without a name, the enum is named after the grammar. */
  public static Draft read(Path file, GrammarFiles files, @Nullable String enumName) {
    return new AntlrImport(new GrammarLoader(files), file, enumName).run();
  }

  private Draft run() {
    draft.header.addAll(loader.headersOf(lexer));
    LexerCode.mark(lexer, draft);
    List<Rule> rules = readRules();
    Nests nests = new Nests(fragments.values());
    Set<String> insideMore = modesInsideMore(rules);
    Set<Fragment> shared = new HashSet<>();
    fragments.values().forEach(fragment -> shared.addAll(Exprs.fragments(fragment.body)));

    NestingCallbacks callbacks = new NestingCallbacks(draft, nests, insideMore);
    for (Rule rule : rules) {
      Fragment own = ((Expr.Ref) rule.pattern).fragment();
      Rule whole = rule.with(shared.contains(own) ? rule.pattern : own.body);
      List<List<String>> predicates =
          Exprs.fragments(rule.pattern).stream()
              .filter(draft.predicates::containsKey)
              .map(draft.predicates::get)
              .toList();
      whole.guard = predicates.isEmpty() ? null : new Guard(rule.name, predicates);
      int first = draft.rules.size();
      if (nests.in(whole.pattern)) {
        callbacks.add(whole, part -> add(part, insideMore));
      } else {
        add(whole, insideMore);
      }
      draft.rules.subList(first, draft.rules.size()).forEach(it -> it.guard = whole.guard);
    }
    EndOfInputTies.settle(draft);
    callbacks.addContests();
    return draft;
  }

  private void add(Rule rule, Set<String> insideMore) {
    markMatchAtEnd(rule, insideMore);
    try {
      draft.rules.addAll(new Fitting(draft, Language.Meaning.ANTLR).fit(rule));
    } catch (TooComplexException e) {
      String text = rule.name + " is left out: " + e.getMessage() + ".";
      draft.todo(rule.place, rule.effect.constant().comments, text, "");
    }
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
    List<Rule> rules = new ArrayList<>();
    for (org.antlr.v4.tool.Rule rule : lexer.rules.values()) {
      Place place = GrammarLoader.placeOf(rule, lexer);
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
