package io.lexenum.migrate.jflex;

import static java.util.Objects.requireNonNull;

import io.lexenum.migrate.pattern.Expr;
import io.lexenum.migrate.pattern.Exprs;
import io.lexenum.migrate.pattern.Fragment;
import io.lexenum.migrate.pattern.Language;
import io.lexenum.migrate.pattern.NamedClasses;
import io.lexenum.processor.regex.CodePointSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import jflex.core.RegExp;
import jflex.core.RegExp1;
import jflex.core.sym;
import jflex.core.unicode.CharClasses;
import jflex.core.unicode.IntCharSet;
import org.jspecify.annotations.Nullable;

/** Turns JFlex's trees into expressions. JFlex itself works out every class. */
final class ExprReader {
  private static final String WORD = "[\\p{IsAlphabetic}\\p{M}\\p{Nd}\\p{Pc}]";

  private final Specification spec;
  private final CharClasses charClasses;
  private final boolean ignoresCase;
  private final Map<Integer, IntCharSet> predefined = new HashMap<>();
  private final NamedClasses classes = new NamedClasses("JFlex");
  private final Map<String, Fragment> macros = new LinkedHashMap<>();
  private final Fragment lineStart = new Fragment("LINE_START");
  private final Set<String> done = new HashSet<>();

  ExprReader(Specification spec) {
    this.spec = spec;
    charClasses = spec.scanner.getCharClasses();
    ignoresCase = spec.ignoresCase();
    lineStart.body = new Expr.Assertion("(?:^|(?<=[\\x0b\\f]))");
    lineStart.comments.add("To JFlex, a vertical tab and a form feed end a line too.");
    spec.macroPlaces.keySet().forEach(name -> macros.put(name, new Fragment(name)));
  }

  /** A macro has its body once a rule has used it. */
  Collection<Fragment> macros() {
    return macros.values();
  }

  /** JFlex's {@code ^}. */
  Expr lineStart() {
    return new Expr.Ref(lineStart);
  }

  Expr read(RegExp node) {
    return switch (Internals.type(node)) {
      case sym.BAR -> Exprs.choice(optionsOf(node).stream().map(this::read).toList());
      case sym.CONCAT -> concatenation(node);
      case sym.STAR -> Exprs.star(inner(node));
      case sym.PLUS -> Exprs.repeat(inner(node), 1, Expr.Repeat.UNBOUNDED, false);
      case sym.QUESTION -> Exprs.repeat(inner(node), 0, 1, false);
      case sym.BANG -> Language.of(Exprs.ANY_TEXT).minus(Language.of(inner(node))).toExpr();
      case sym.TILDE -> upTo(inner(node));
      case sym.MACROUSE -> macro(Internals.content(node, String.class));
      case sym.STRING, sym.STRING_I ->
          text(Internals.content(node, String.class), Internals.type(node) == sym.STRING_I);
      case sym.CHAR, sym.CHAR_I ->
          text(
              Character.toString(Internals.content(node, Integer.class)),
              Internals.type(node) == sym.CHAR_I);
      default -> oneOf(node);
    };
  }

  /** The options of a choice, whose tree leans to the left. */
  static List<RegExp> optionsOf(RegExp node) {
    Deque<RegExp> options = new ArrayDeque<>();
    RegExp rest = node;
    for (; Internals.type(rest) == sym.BAR; rest = Internals.left(rest)) {
      List<RegExp> last = optionsOf(Internals.right(rest));
      for (int i = last.size() - 1; i >= 0; i--) {
        options.addFirst(last.get(i));
      }
    }
    options.addFirst(rest);
    return List.copyOf(options);
  }

  private Expr inner(RegExp node) {
    return read(Internals.content(node, RegExp.class));
  }

  private Expr macro(String name) {
    Fragment macro = requireNonNull(macros.get(name));
    if (done.add(name)) {
      macro.body = read(spec.macros.getDefinition(name));
    }
    return new Expr.Ref(macro);
  }

  /** The tree of a row leans to the left. */
  private Expr concatenation(RegExp node) {
    Deque<Expr> items = new ArrayDeque<>();
    for (RegExp rest = node; ; rest = Internals.left(rest)) {
      Expr start = Internals.type(rest) == sym.CONCAT ? counted(rest) : read(rest);
      items.addFirst(start != null ? start : read(Internals.right(rest)));
      if (start != null) {
        return Exprs.sequence(List.copyOf(items));
      }
    }
  }

  private @Nullable Expr counted(RegExp node) {
    RegExp last = Internals.right(node);
    Expr counted = counted(node, last);
    return counted == null && Internals.type(last) == sym.QUESTION
        ? counted(node, Internals.content(last, RegExp.class))
        : counted;
  }

  /** The parser writes {@code a{2,3}} out as {@code a a a?}, with the very same node each time. */
  @SuppressWarnings("ReferenceEquality")
  private @Nullable Expr counted(RegExp node, RegExp body) {
    int min = 0;
    int max = 0;
    for (RegExp rest = node; rest != null; max++) {
      boolean more = rest != body && Internals.type(rest) == sym.CONCAT;
      RegExp item = more ? Internals.right(rest) : rest;
      if (item == body) {
        min++;
      } else if (Internals.type(item) != sym.QUESTION
          || Internals.content(item, RegExp.class) != body) {
        return null;
      }
      rest = more ? Internals.left(rest) : null;
    }
    return Exprs.repeat(read(body), min, max, false);
  }

  /** Text in which there is no match of the end, and then the end. */
  private static Expr upTo(Expr end) {
    Expr before =
        Language.of(Exprs.ANY_TEXT)
            .minus(Language.of(Exprs.sequence(Exprs.ANY_TEXT, end, Exprs.ANY_TEXT)))
            .toExpr();
    Expr lazy = Exprs.sequence(Exprs.repeat(Exprs.ANY, 0, Expr.Repeat.UNBOUNDED, true), end);
    return new Expr.UpTo(lazy, Exprs.sequence(before, Exprs.exact(end)));
  }

  private Expr text(String text, boolean caseless) {
    List<Expr> row = new ArrayList<>();
    for (int c : text.codePoints().toArray()) {
      IntCharSet set = IntCharSet.ofCharacter(c);
      row.add(
          new Expr.Chars(
              toSet(caseless ? set.getCaseless(charClasses.getUnicodeProperties()) : set),
              c,
              List.of()));
    }
    return Exprs.sequence(row);
  }

  private Expr oneOf(RegExp node) {
    if (node instanceof RegExp1 && Internals.field(node, "isPoint", Boolean.class)) {
      return new Expr.Ref(classes.named("NOT_LINE_BREAK", "What . matches in JFlex.", setOf(node)));
    }
    Set<Fragment> parts = new LinkedHashSet<>();
    addParts(node, parts);
    return new Expr.Chars(setOf(node), -1, List.copyOf(parts));
  }

  private CodePointSet setOf(RegExp node) {
    RegExp plain =
        node.normaliseMacros(spec.macros).expandPreClasses(predefined, charClasses, ignoresCase);
    return toSet(Internals.content(plain.normaliseCCLs(spec.scanner.file(), 0), IntCharSet.class));
  }

  private void addParts(RegExp node, Set<Fragment> parts) {
    switch (Internals.type(node)) {
      case sym.CCLASS, sym.CCLASSNOT -> {
        for (Object member : Internals.content(node, List.class)) {
          addParts((RegExp) member, parts);
        }
      }
      case sym.CCLASSOP -> addParts(Internals.left(Internals.content(node, RegExp.class)), parts);
      case sym.MACROUSE ->
          addParts(spec.macros.getDefinition(Internals.content(node, String.class)), parts);
      case sym.PRECLASS -> parts.add(predefinedClass(Internals.content(node, Integer.class)));
      case sym.UNIPROPCCLASS -> {
        String name = Internals.content(node, String.class).strip();
        String inJava =
            name.length() <= 2 || name.matches(".*[=:].*") ? name.replace(':', '=') : "Is" + name;
        String constant = "UNICODE_" + name.toUpperCase(Locale.ROOT);
        parts.add(classes.of(constant, "\\p{" + name + "}", "\\p{" + inJava + "}", setOf(node)));
      }
      default -> {}
    }
  }

  private Fragment predefinedClass(int kind) {
    return switch (kind) {
      case sym.JLETTERCLASS ->
          predefinedClass(kind, "JAVA_LETTER", "[:jletter:]", "\\p{javaJavaIdentifierStart}");
      case sym.JLETTERDIGITCLASS ->
          predefinedClass(
              kind, "JAVA_LETTER_OR_DIGIT", "[:jletterdigit:]", "\\p{javaJavaIdentifierPart}");
      case sym.LETTERCLASS -> predefinedClass(kind, "UNICODE_LETTER", "[:letter:]", "\\p{L}");
      case sym.UPPERCLASS ->
          predefinedClass(kind, "UNICODE_UPPERCASE", "[:uppercase:]", "\\p{IsUppercase}");
      case sym.LOWERCLASS ->
          predefinedClass(kind, "UNICODE_LOWERCASE", "[:lowercase:]", "\\p{IsLowercase}");
      case sym.DIGITCLASS, sym.DIGITCLASSNOT ->
          predefinedClass(sym.DIGITCLASS, "UNICODE_DIGIT", "[:digit:]", "\\p{Nd}");
      case sym.WORDCLASS, sym.WORDCLASSNOT ->
          predefinedClass(sym.WORDCLASS, "UNICODE_WORD", "\\w", WORD);
      default -> predefinedClass(sym.WHITESPACECLASS, "UNICODE_SPACE", "\\s", "\\p{IsWhite_Space}");
    };
  }

  private Fragment predefinedClass(int kind, String name, String written, String inJava) {
    return classes.of(name, written, inJava, setOf(new RegExp1(sym.PRECLASS, kind)));
  }

  private static CodePointSet toSet(IntCharSet ranges) {
    CodePointSet.Builder set = new CodePointSet.Builder();
    ranges.getIntervals().forEach(range -> set.add(range.start, range.end));
    return set.build();
  }
}
