package io.lexenum.migrate.pattern;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.lexenum.processor.regex.CodePointSet;
import io.lexenum.processor.regex.Fragments;
import io.lexenum.processor.regex.ParsedPattern;
import io.lexenum.processor.regex.PatternException;
import io.lexenum.processor.regex.Patterns;
import io.lexenum.processor.regex.Regex;
import io.lexenum.processor.regex.UnicodeData;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes expressions in the syntax of {@code java.util.regex}. The tools pair upper and lower case
 * each in their own way, so whatever depends on case is read back and compared before it is used.
 */
public final class Printer {
  /** The most that a class file holds in a string. */
  static final int MAX_BYTES = 65_535;

  /** A longer class gets a fragment, so that it is written once however often it is used. */
  private static final int MAX_CLASS_LENGTH = 100;

  private static final List<String> CASE_FLAGS = List.of("", "(?i:", "(?iu:", "(?-i:");

  /** The value and the case of an {@code @Literal}. */
  public record Literal(String text, boolean ignoreCase) {}

  private final boolean ignoreCase;
  private final Map<Fragment, String> names = new HashMap<>();
  private final Map<Fragment, Spelled> values = new HashMap<>();
  private final Map<String, String> texts = new HashMap<>();
  private final Map<CodePointSet, Fragment> longClasses = new HashMap<>();
  private final Map<Expr.Chars, List<Spelled.Piece>> classes = new HashMap<>();

  /** For an enum with or without {@code @Lexicon(ignoreCase = true)}. */
  public Printer(boolean ignoreCase) {
    this.ignoreCase = ignoreCase;
  }

  /** The expression as a literal, or null if it is more than one text. */
  public @Nullable Literal literal(Expr expr) {
    List<Expr.Chars> row = Exprs.row(expr);
    if (row == null || row.isEmpty() || row.stream().anyMatch(it -> it.set().isEmpty())) {
      return null;
    }
    StringBuilder text = new StringBuilder();
    for (Expr.Chars chars : row) {
      int first = chars.set().first(0);
      int usual = chars.set().size() == 1 ? first : Character.toLowerCase(first);
      text.appendCodePoint(chars.written() >= 0 ? chars.written() : usual);
    }
    for (boolean folds : List.of(ignoreCase, !ignoreCase)) {
      if (isRow(Patterns.literal(text.toString(), folds).regex(), row)) {
        return new Literal(text.toString(), folds);
      }
    }
    return null;
  }

  /** The value of a {@code @Token}. */
  public Spelled pattern(Expr expr) {
    boolean hasDot = hasDot(expr);
    Output output = new Output(hasDot ? "." : "(?s:.)");
    output.add(hasDot ? "(?s)" : "");
    output.whole(expr);
    return output.spelled();
  }

  /** The name of a fragment that some pattern refers to. */
  public String nameOf(Fragment fragment) {
    return requireNonNull(names.get(fragment));
  }

  /** The value of such a fragment, which means the same wherever it is used. */
  public Spelled valueOf(Fragment fragment) {
    return requireNonNull(values.get(fragment));
  }

  private Spelled spell(Fragment fragment) {
    Output output = new Output("(?s:.)");
    if (fragment.spelling != null) {
      output.add(fragment.spelling);
    } else if (fragment.insideClasses) {
      new ClassSpeller(this::reference, false)
          .spell((Expr.Chars) fragment.body)
          .forEach(output::add);
    } else if (fragment.body instanceof Expr.Chars chars
        && chars.written() < 0
        && !chars.set().equals(CodePointSet.ALL)) {
      spellClass(chars).forEach(output::add);
      longClasses.putIfAbsent(chars.set(), fragment);
    } else {
      output.whole(fragment.body);
    }
    return output.spelled();
  }

  /** The pattern as the processor will read it. */
  public ParsedPattern parse(Expr expr) throws PatternException {
    Literal literal = literal(expr);
    return literal == null
        ? parse(pattern(expr).text())
        : Patterns.literal(literal.text(), literal.ignoreCase());
  }

  /** The limits on a grammar bound the expansion. Whether the automaton fits is found later. */
  private ParsedPattern parse(String regex) throws PatternException {
    return Patterns.regex(
        regex, ignoreCase, UnicodeData.JDK, new Fragments(texts, Integer.MAX_VALUE));
  }

  private static boolean hasDot(Expr expr) {
    return expr instanceof Expr.Chars chars
        ? chars.set().equals(CodePointSet.ALL)
        : Exprs.parts(expr).stream().anyMatch(Printer::hasDot);
  }

  private Spelled.Piece reference(Fragment fragment) {
    if (!values.containsKey(fragment)) {
      declare(fragment, spell(fragment));
    }
    return new Spelled.Piece("(?&" + nameOf(fragment) + ")", fragment);
  }

  private void declare(Fragment fragment, Spelled value) {
    String wanted = fragment.name.replaceAll("\\W", "_");
    String name = wanted;
    for (int number = 2; texts.containsKey(name); number++) {
      name = wanted + "_" + number;
    }
    names.put(fragment, name);
    values.put(fragment, value);
    texts.put(name, value.text());
  }

  /** The class itself, or a reference if it is long. */
  private List<Spelled.Piece> shortClass(Expr.Chars chars) {
    Output output = new Output(".");
    spellClass(chars).forEach(output::add);
    Spelled spelled = output.spelled();
    if (spelled.text().length() <= MAX_CLASS_LENGTH) {
      return spelled.pieces();
    }
    Fragment fragment = longClasses.get(chars.set());
    if (fragment == null) {
      fragment = new Fragment("CLASS");
      fragment.body = chars;
      declare(fragment, spelled);
      longClasses.put(chars.set(), fragment);
    }
    return List.of(reference(fragment));
  }

  private List<Spelled.Piece> spellClass(Expr.Chars chars) {
    List<Spelled.Piece> whole = new ClassSpeller(this::reference, false).spell(chars);
    if (!ignoreCase) {
      return whole;
    }
    for (List<Spelled.Piece> it :
        List.of(new ClassSpeller(this::reference, true).spell(chars), whole)) {
      if (means(new Spelled(it).text(), List.of(chars))) {
        return it;
      }
    }
    List<Spelled.Piece> exact = new ArrayList<>(whole);
    exact.add(0, new Spelled.Piece("(?-i:", null));
    exact.add(new Spelled.Piece(")", null));
    return exact;
  }

  private boolean means(String regex, List<Expr.Chars> row) {
    try {
      return isRow(parse(regex).regex(), row);
    } catch (PatternException e) {
      return false;
    }
  }

  private static boolean isRow(Regex regex, List<Expr.Chars> row) {
    List<Regex> items = regex instanceof Regex.Sequence it ? it.items() : List.of(regex);
    return items.equals(row.stream().map(chars -> new Regex.Chars(chars.set())).toList());
  }

  /** The name of a token that is one text says no more than the text. */
  private Expr inlined(Expr expr) {
    return expr instanceof Expr.Ref ref && !ref.fragment().namesText && literal(expr) != null
        ? Exprs.map(inlined(ref.fragment().body), this::inlined)
        : expr;
  }

  private final class Output {
    private final List<Spelled.Piece> pieces = new ArrayList<>();
    private final String dot;
    private int bytes;

    Output(String dot) {
      this.dot = dot;
    }

    Spelled spelled() {
      return new Spelled(List.copyOf(pieces));
    }

    /** Stops at the limit, so that no long text is ever built. */
    void add(Spelled.Piece piece) {
      pieces.add(piece);
      bytes += piece.text().getBytes(UTF_8).length;
      if (bytes > MAX_BYTES) {
        throw new TooComplexException(
            "its pattern is longer than the 65,535 bytes of a Java string constant");
      }
    }

    void add(String text) {
      if (!text.isEmpty()) {
        add(new Spelled.Piece(text, null));
      }
    }

    /** Where a choice needs no brackets. */
    void whole(Expr expr) {
      List<Expr> options = Exprs.options(expr);
      add(options.isEmpty() ? "[^\\s\\S]" : "");
      for (int i = 0; i < options.size(); i++) {
        add(i == 0 ? "" : "|");
        item(options.get(i));
      }
    }

    /** Where something may come before and after. */
    void item(Expr written) {
      Expr expr = inlined(written);
      if (expr instanceof Expr.Sequence || expr instanceof Expr.Chars) {
        sequence(Exprs.items(expr));
      } else if (expr instanceof Expr.Choice) {
        group("(?:", expr);
      } else if (expr instanceof Expr.Repeat repeat) {
        repeat(repeat);
      } else if (expr instanceof Expr.Ref ref) {
        add(reference(ref.fragment()));
      } else if (expr instanceof Expr.Ahead ahead) {
        group("(?=", ahead.body());
      } else if (expr instanceof Expr.UpTo upTo) {
        item(upTo.lazy());
      } else {
        add(expr instanceof Expr.Assertion assertion ? assertion.regex() : "\\z");
      }
    }

    private void group(String opener, Expr body) {
      add(opener);
      whole(body);
      add(")");
    }

    private void sequence(List<Expr> items) {
      List<Expr.Chars> text = new ArrayList<>();
      for (Expr item : items) {
        if (item instanceof Expr.Chars chars && chars.written() >= 0) {
          text.add(chars);
          continue;
        }
        text(text);
        text.clear();
        if (item instanceof Expr.Chars chars) {
          oneOf(chars);
        } else {
          item(item);
        }
      }
      text(text);
    }

    private void text(List<Expr.Chars> row) {
      String text = row.stream().map(it -> ClassSpeller.character(it.written())).collect(joining());
      for (String flags : CASE_FLAGS) {
        String regex = flags + text + (flags.isEmpty() ? "" : ")");
        if (row.isEmpty() || means(regex, row)) {
          add(regex);
          return;
        }
      }
      row.forEach(this::oneOf);
    }

    private void oneOf(Expr.Chars chars) {
      if (chars.set().equals(CodePointSet.ALL)) {
        add(dot);
        return;
      }
      if (!classes.containsKey(chars)) {
        classes.put(chars, shortClass(chars));
      }
      requireNonNull(classes.get(chars)).forEach(this::add);
    }

    private void repeat(Expr.Repeat repeat) {
      Expr meant = Exprs.resolved(repeat.body());
      if (meant instanceof Expr.Chars
          || meant instanceof Expr.Choice
          || inlined(repeat.body()) instanceof Expr.Ref) {
        item(repeat.body());
      } else {
        group("(?:", repeat.body());
      }
      int min = repeat.min();
      int max = repeat.max();
      if (max == Expr.Repeat.UNBOUNDED) {
        add(min == 0 ? "*" : min == 1 ? "+" : "{" + min + ",}");
      } else {
        add(max == 1 ? "?" : min == max ? "{" + min + "}" : "{" + min + "," + max + "}");
      }
      add(repeat.lazy() ? "?" : "");
    }
  }
}
