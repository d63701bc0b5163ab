package io.lexenum.processor.model;

import io.lexenum.processor.automata.AutomatonStages;
import io.lexenum.processor.diagnostics.ModeChecker;
import io.lexenum.processor.diagnostics.Problem;
import io.lexenum.processor.diagnostics.Tag;
import io.lexenum.processor.spec.Effect;
import io.lexenum.processor.spec.JavaText;
import io.lexenum.processor.spec.LexerName;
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

  private final TypeElement type;
  private final Elements elements;
  private final Callbacks callbacks;
  private final Reporter reporter;
  private final Annotations.Use lexicon;
  private final List<String> constants = new ArrayList<>();
  private final List<PatternSpec> patterns = new ArrayList<>();
  private final List<Site> sites = new ArrayList<>();
  private final Map<String, Integer> specials = new HashMap<>();

  public EnumReader(TypeElement type, ProcessingEnvironment environment, Reporter reporter) {
    this.type = type;
    elements = environment.getElementUtils();
    callbacks = new Callbacks(type, environment);
    this.reporter = reporter;
    List<Annotations.Use> options = Annotations.on(type);
    lexicon =
        options.isEmpty()
            ? new Annotations.Use("Lexicon", new Site(type, null), Map.of())
            : options.get(0);
  }

  /** Where to show an error about a pattern or about the whole enum. */
  public Site siteOf(int pattern) {
    return pattern == Problem.WHOLE_ENUM ? lexicon.site() : sites.get(pattern);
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
      usage(
          lexicon.site(),
          type.getSimpleName()
              + " has no patterns.\nPut @Token or @Literal on at least one constant.");
    }
    int maxStates = lexicon.get("maxStates", Integer.class, AutomatonStages.DEFAULT_MAX_STATES);
    if (maxStates < 1) {
      usage(
          lexicon.site(),
          type.getSimpleName()
              + ": maxStates is "
              + maxStates
              + ".\nMake it positive, or leave it out.");
    }
    TokenSet tokenSet =
        new TokenSet(
            name(deprecated),
            constants,
            patterns,
            specials.getOrDefault("Unmatched", -1),
            specials.getOrDefault("EndOfInput", -1),
            lexicon.get("keepByteOrderMark", Boolean.class, false),
            maxStates < 1 ? AutomatonStages.DEFAULT_MAX_STATES : maxStates,
            lexicon.strings("modes", List.of()));
    checkRoomForModeEnum(tokenSet);
    return tokenSet;
  }

  private void readConstant(Element constant) {
    int ordinal = constants.size() - 1;
    String name = constants.get(ordinal);
    List<Annotations.Use> uses = Annotations.on(constant);
    for (Annotations.Use use : uses) {
      switch (use.kind()) {
        case "Token", "Literal" -> readPattern(use, ordinal);
        case "Unmatched", "EndOfInput" -> {
          Integer other = specials.putIfAbsent(use.kind(), ordinal);
          if (other != null) {
            usage(
                use.site(),
                name
                    + " is @"
                    + use.kind()
                    + ", but "
                    + constants.get(other)
                    + " already is.\nKeep it on one of them.");
          } else if (use.kind().equals("EndOfInput") && uses.size() > 1) {
            usage(
                use.site(),
                name
                    + " is @EndOfInput and something else too, so a parser could not tell that the input has ended.\nGive @EndOfInput a constant of its own.");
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
            use.get("callback", String.class, ""));
    String name = constants.get(ordinal);
    if ((effect.pop() ? 1 : 0)
            + (effect.push().isEmpty() ? 0 : 1)
            + (effect.switchTo().isEmpty() ? 0 : 1)
        > 1) {
      usage(
          use.site(),
          name
              + " changes the mode in more than one way.\nKeep one of push, pop and switchTo. A callback can make several changes.");
    }
    List<String> modes =
        List.copyOf(new LinkedHashSet<>(use.strings("modes", List.of(TokenSet.DEFAULT_MODE))));
    if (modes.isEmpty()) {
      usage(
          use.site(),
          name
              + " is in no mode, so it could never match.\nList its modes, or leave modes out for DEFAULT.");
      modes = List.of(TokenSet.DEFAULT_MODE);
    }
    if (!effect.callback().isEmpty()) {
      callbacks
          .check(name, effect.callback())
          .ifPresent(text -> reporter.error(use.site(), Tag.CALLBACK, text));
    }
    patterns.add(
        new PatternSpec(
            use.get("value", String.class, ""),
            use.kind().equals("Literal"),
            use.get("ignoreCase", Boolean.class, lexicon.get("ignoreCase", Boolean.class, false)),
            use.get("priority", Integer.class, 0),
            modes,
            effect));
    sites.add(use.site());
  }

  private LexerName name(boolean deprecatedMember) {
    List<String> path = new ArrayList<>();
    boolean deprecated = deprecatedMember;
    for (Element at = type; at instanceof TypeElement; at = at.getEnclosingElement()) {
      path.add(0, at.getSimpleName().toString());
      deprecated |= elements.isDeprecated(at);
      if (at.getModifiers().contains(Modifier.PRIVATE)) {
        usage(
            new Site(type, null),
            at.getSimpleName()
                + " is private, so the lexer, a class of its own, could not see the constants.\nRemove private from "
                + at.getSimpleName()
                + ".");
      }
    }
    String name = lexicon.get("name", String.class, "");
    if (name.isEmpty()) {
      name = String.join("", path) + "Lexer";
    } else if (!ModeChecker.isIdentifier(name)
        || Set.of("var", "yield", "record", "sealed", "permits").contains(name)) {
      usage(
          lexicon.site(),
          type.getSimpleName()
              + ": the name "
              + JavaText.quote(name, 60)
              + " is not the simple name of a class.\nWrite one such as \"MyLexer\". The lexer is always in the enum's package.");
    }
    String packageName = elements.getPackageOf(type).getQualifiedName().toString();
    return new LexerName(
        packageName, path, name, type.getModifiers().contains(Modifier.PUBLIC), deprecated);
  }

  private void checkRoomForModeEnum(TokenSet tokenSet) {
    LexerName name = tokenSet.name();
    boolean hidden = name.packageName().isEmpty() && name.enumPath().get(0).equals("Mode");
    if ((hidden || name.simpleName().equals("Mode")) && tokenSet.usesModes()) {
      usage(
          lexicon.site(),
          type.getSimpleName()
              + ": the name Mode clashes with the lexer's nested enum Mode.\n"
              + (hidden ? "Rename it, or put it in a package." : "Give the lexer another name."));
    }
  }

  private void usage(Site site, String text) {
    reporter.error(site, Tag.USAGE, text);
  }
}
