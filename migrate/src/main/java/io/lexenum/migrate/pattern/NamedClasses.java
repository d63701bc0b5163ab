package io.lexenum.migrate.pattern;

import io.lexenum.processor.regex.CodePointSet;
import io.lexenum.processor.regex.PatternException;
import io.lexenum.processor.regex.Patterns;
import io.lexenum.processor.regex.Regex;
import io.lexenum.processor.spec.JavaText;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * Fragments for the Unicode classes that a grammar names. Each tool has its own version of Unicode,
 * so a class is written out unless Java's class of that name is the very same.
 */
public final class NamedClasses {
  private final String tool;
  private final Map<CodePointSet, Fragment> known = new LinkedHashMap<>();

  /** The tool is named in comments, with its version of Unicode. */
  public NamedClasses(String tool) {
    this.tool = tool;
  }

  /**
   * The fragment for a class.
   *
   * @param written as the grammar has it
   * @param inJava the class of {@code java.util.regex} that is meant to be the same
   */
  public Fragment of(String name, String written, String inJava, CodePointSet set) {
    return known.computeIfAbsent(
        set,
        unseen -> {
          Fragment fragment = new Fragment(name);
          fragment.body = new Expr.Chars(set);
          fragment.insideClasses = true;
          CodePointSet javas = setOf(inJava);
          if (Objects.equals(set, javas)) {
            fragment.spelling = inJava;
          } else {
            fragment.comments.add(written + " as " + tool + " has it.");
            if (javas != null) {
              fragment.comments.add(
                  "To follow the JDK instead, write " + JavaText.quote(inJava) + ".");
            }
          }
          return fragment;
        });
  }

  /** The fragment for a class that Java has no name for. */
  public Fragment named(String name, String comment, CodePointSet set) {
    return known.computeIfAbsent(
        set,
        unseen -> {
          Fragment fragment = new Fragment(name);
          fragment.body = new Expr.Chars(set);
          fragment.comments.add(comment);
          return fragment;
        });
  }

  private static @Nullable CodePointSet setOf(String regex) {
    try {
      // The comment offers the JDK's class, so the JDK must know the name.
      String checked = Pattern.compile(regex).pattern();
      return Patterns.regex(checked, false).regex() instanceof Regex.Chars it ? it.set() : null;
    } catch (PatternException | PatternSyntaxException e) {
      return null;
    }
  }
}
