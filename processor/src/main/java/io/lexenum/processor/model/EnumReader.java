package io.lexenum.processor.model;

import io.lexenum.processor.automata.AutomatonStages;
import io.lexenum.processor.diagnostics.CallbackErrors;
import io.lexenum.processor.diagnostics.ModeChecker;
import io.lexenum.processor.diagnostics.PatternNames;
import io.lexenum.processor.diagnostics.Problem;
import io.lexenum.processor.diagnostics.Tag;
import io.lexenum.processor.diagnostics.UsageErrors;
import io.lexenum.processor.spec.Effect;
import io.lexenum.processor.spec.LexerName;
import io.lexenum.processor.spec.ModeSpec;
import io.lexenum.processor.spec.PatternSpec;
import io.lexenum.processor.spec.TokenSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** Reads an enum into plain values, and reports annotations that are used wrongly. */
public final class EnumReader {
  private static final List<String> DEFAULT_MODES = List.of(TokenSet.DEFAULT_MODE);

  private final TypeElement type;
  private final String enumName;
  private final Elements elements;
  private final Callbacks callbacks;
  private final Reporter reporter;
  private final Annotations.Use lexicon;
  private final List<String> constants = new ArrayList<>();
  private final List<PatternSpec> patterns = new ArrayList<>();
  private final List<Annotations.Use> patternUses = new ArrayList<>();
  private final List<Annotations.Use> modeUses = new ArrayList<>();
  private final FragmentReader fragments = new FragmentReader();
  private boolean unmatchedRuns;
  private final Map<String, Integer> specials = new HashMap<>();

  public EnumReader(
      TypeElement type, ProcessingEnvironment environment, Reporter reporter, boolean lastRound) {
    this.type = type;
    enumName = type.getSimpleName().toString();
    elements = environment.getElementUtils();
    callbacks = new Callbacks(type, environment, lastRound);
    this.reporter = reporter;
    Annotations.Use options = new Annotations.Use("Lexicon", new Site(type, null), Map.of());
    for (Annotations.Use use : Annotations.on(type)) {
      if (use.kind().equals("LexerMode")) {
        modeUses.add(use);
      } else if (use.kind().equals("Lexicon")) {
        options = use;
      }
    }
    lexicon = options;
  }

  /** Where to show an error about a pattern, a {@code @LexerMode}, a fragment or the whole enum. */
  public Site siteOf(int pattern) {
    if (Problem.isAtFragment(pattern)) {
      return fragments.siteOf(Problem.atFragment(pattern));
    }
    if (pattern < Problem.WHOLE_ENUM) {
      return modeUses.get(Problem.atMode(pattern)).site();
    }
    return pattern == Problem.WHOLE_ENUM ? lexicon.site() : patternUses.get(pattern).site();
  }

  public TokenSet read() {
    boolean deprecated = false;
    for (Element member : type.getEnclosedElements()) {
      deprecated |= elements.isDeprecated(member);
      if (member.getKind() == ElementKind.ENUM_CONSTANT) {
        constants.add(member.getSimpleName().toString());
        readConstant(member);
      }
    }
    if (patterns.isEmpty()) {
      usage(lexicon.site(), UsageErrors.noPatterns(enumName));
    }
    int maxStates = lexicon.get("maxStates", Integer.class, AutomatonStages.DEFAULT_MAX_STATES);
    if (maxStates < 1) {
      usage(lexicon.site(), UsageErrors.maxStatesNotPositive(enumName, maxStates));
    }
    List<String> declaredModes = lexicon.strings("modes", List.of());
    List<ModeSpec> modeSpecs = readModes();
    spellOutEveryMode(declaredModes, modeSpecs);
    TokenSet tokenSet =
        new TokenSet(
            name(deprecated),
            constants,
            patterns,
            specials.getOrDefault("Unmatched", -1),
            unmatchedRuns,
            specials.getOrDefault("EndOfInput", -1),
            lexicon.get("keepByteOrderMark", Boolean.class, false),
            maxStates < 1 ? AutomatonStages.DEFAULT_MAX_STATES : maxStates,
            declaredModes,
            modeSpecs,
            fragments.read(type, reporter));
    for (int i = 0; i < patterns.size(); i++) {
      checkAttributes(tokenSet, i);
    }
    checkRoomForModeEnum(tokenSet);
    return tokenSet;
  }

  private List<ModeSpec> readModes() {
    List<ModeSpec> modes = new ArrayList<>();
    for (Annotations.Use use : modeUses) {
      if (!use.values().containsKey("name")) {
        throw new Annotations.UnresolvedException();
      }
      modes.add(
          new ModeSpec(
              use.get("name", String.class, ""),
              use.strings("includes", List.of()),
              use.get("mustClose", Boolean.class, false)));
    }
    return modes;
  }

  /** Replaces a star by every mode that a pattern is in, or that the enum declares. */
  private void spellOutEveryMode(List<String> declaredModes, List<ModeSpec> modeSpecs) {
    Set<String> every = new LinkedHashSet<>(DEFAULT_MODES);
    every.addAll(declaredModes);
    for (ModeSpec mode : modeSpecs) {
      every.add(mode.name());
    }
    for (PatternSpec pattern : patterns) {
      every.addAll(pattern.modes());
    }
    if (every.remove("*")) {
      patterns.replaceAll(it -> it.modes().contains("*") ? it.withModes(List.copyOf(every)) : it);
    }
  }

  private void readConstant(Element constant) {
    int ordinal = constants.size() - 1;
    String name = constants.get(ordinal);
    List<Annotations.Use> uses = Annotations.on(constant);
    for (Annotations.Use use : uses) {
      switch (use.kind()) {
        case "Token", "Literal" -> readPattern(use, ordinal);
        case "Unmatched", "EndOfInput" -> {
          unmatchedRuns |= use.get("runs", Boolean.class, false);
          Integer other = specials.putIfAbsent(use.kind(), ordinal);
          if (other != null) {
            usage(use.site(), UsageErrors.alreadyTaken(name, use.kind(), constants.get(other)));
          } else if (use.kind().equals("EndOfInput") && uses.size() > 1) {
            usage(use.site(), UsageErrors.endOfInputShared(name));
          }
        }
        default -> {} // The compiler reports an annotation that does not apply here.
      }
    }
  }

  private void readPattern(Annotations.Use use, int ordinal) {
    if (!use.values().containsKey("value")) {
      throw new Annotations.UnresolvedException();
    }
    Effect effect =
        new Effect(
                ordinal,
                use.get("skip", Boolean.class, false),
                use.get("push", String.class, ""),
                use.get("pop", Boolean.class, false),
                use.get("switchTo", String.class, ""),
                use.get("callback", String.class, ""),
                use.get("more", Boolean.class, false))
            .when(use.get("when", String.class, ""));
    List<String> modes = List.copyOf(new LinkedHashSet<>(use.strings("modes", DEFAULT_MODES)));
    patterns.add(
        new PatternSpec(
            use.get("value", String.class, ""),
            use.kind().equals("Literal"),
            use.get("ignoreCase", Boolean.class, lexicon.get("ignoreCase", Boolean.class, false)),
            lexicon.get("bundledUnicode", Boolean.class, false),
            use.get("allowEmpty", Boolean.class, false),
            use.get("priority", Integer.class, 0),
            modes.isEmpty() ? DEFAULT_MODES : modes,
            effect));
    patternUses.add(use);
  }

  private void checkAttributes(TokenSet tokenSet, int index) {
    Annotations.Use use = patternUses.get(index);
    Effect effect = patterns.get(index).effect();
    boolean pushesAndSwitches = !effect.push().isEmpty() && !effect.switchTo().isEmpty();
    if (pushesAndSwitches || (effect.pop() && !effect.enters().isEmpty())) {
      usage(use.site(), UsageErrors.severalModeChanges(PatternNames.of(tokenSet, index)));
    }
    if (patterns.get(index).allowEmpty() && !effect.changesMode()) {
      usage(use.site(), UsageErrors.emptyWithoutModeChange(PatternNames.of(tokenSet, index)));
    }
    if (effect.more() && effect.skip()) {
      usage(use.site(), UsageErrors.moreAndSkip(PatternNames.of(tokenSet, index)));
    }
    if (use.strings("modes", DEFAULT_MODES).isEmpty()) {
      usage(use.site(), UsageErrors.inNoMode(PatternNames.of(tokenSet, index)));
    }
    for (CallbackErrors.Role role : CallbackErrors.Role.values()) {
      String method = role == CallbackErrors.Role.GUARD ? effect.guard() : effect.callback();
      String fault = method.isEmpty() ? null : callbacks.check(method, role);
      if (fault != null) {
        reporter.report(use.site(), Tag.CALLBACK, PatternNames.of(tokenSet, index) + ": " + fault);
      }
    }
  }

  /** Whether a class of the lexer's name exists and is a lexer, so an earlier compile wrote it. */
  public boolean findsEarlierLexer(LexerName name) {
    for (Element sibling : elements.getPackageOf(type).getEnclosedElements()) {
      if (sibling instanceof TypeElement it
          && it.getSimpleName().contentEquals(name.simpleName())) {
        return Annotations.nameOf(it.getSuperclass()).equals("io.lexenum.runtime.Lexer");
      }
    }
    return false;
  }

  private LexerName name(boolean deprecatedMember) {
    List<String> path = new ArrayList<>();
    boolean deprecated = deprecatedMember;
    for (Element at = type; at instanceof TypeElement; at = at.getEnclosingElement()) {
      path.add(0, at.getSimpleName().toString());
      deprecated |= elements.isDeprecated(at);
      if (at.getModifiers().contains(Modifier.PRIVATE)) {
        usage(new Site(type, null), UsageErrors.isPrivate(at.getSimpleName().toString()));
      }
    }
    String name = lexicon.get("name", String.class, "");
    if (name.isEmpty()) {
      name = String.join("", path) + "Lexer";
    } else if (!ModeChecker.isIdentifier(name)
        || Set.of("var", "yield", "record", "sealed", "permits").contains(name)) {
      usage(lexicon.site(), UsageErrors.notAClassName(enumName, name));
    }
    String packageName = elements.getPackageOf(type).getQualifiedName().toString();
    return new LexerName(
        packageName, path, name, type.getModifiers().contains(Modifier.PUBLIC), deprecated);
  }

  private void checkRoomForModeEnum(TokenSet tokenSet) {
    LexerName name = tokenSet.name();
    boolean hidden = name.packageName().isEmpty() && name.enumPath().get(0).equals("Mode");
    if ((hidden || name.simpleName().equals("Mode")) && tokenSet.usesModes()) {
      usage(lexicon.site(), UsageErrors.clashesWithModeEnum(enumName, !hidden));
    }
  }

  private void usage(Site site, String text) {
    reporter.report(site, Tag.USAGE, text);
  }
}
