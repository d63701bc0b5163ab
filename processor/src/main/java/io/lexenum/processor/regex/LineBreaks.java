package io.lexenum.processor.regex;

import io.lexenum.processor.regex.Regex.Ahead;
import io.lexenum.processor.regex.Regex.Chars;
import io.lexenum.processor.regex.Regex.Sequence;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code \R}. On its own it may give back the LF of a CRLF. Where Java repeats it, or a group of
 * fixed shape around it, each round keeps its first match.
 */
@SuppressWarnings("ReferenceEquality") // A choice that the user spelled out is not a \R.
final class LineBreaks {
  private static final int MAX_LOOKAHEAD_ITEMS = 16;
  private static final Regex CR = Trees.character('\r');
  private static final Regex LF = Trees.character('\n');

  static final Regex CRLF = Trees.sequence(CR, LF);
  static final Regex PLAIN = Trees.choice(CRLF, new Chars(Classes.VERTICAL_SPACE));
  static final Regex ATOMIC = splitUnless(LF);

  private LineBreaks() {}

  /**
   * Limits a body without alternatives or open repeats to the first match that Java finds. Gives
   * null if that would take a long or nested lookahead, which could grow without bound.
   *
   * @param limited false for a body that was already found simple enough, but now has marks
   */
  static @Nullable Regex firstMatchOnly(Regex body, boolean limited) {
    List<Regex> items = body instanceof Sequence sequence ? sequence.items() : List.of(body);
    List<Regex> result = new ArrayList<>(items);
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i) != PLAIN) {
        continue;
      }
      int following = i + 1;
      while (following < items.size() && items.get(following) instanceof Regex.Mark) {
        following++;
      }
      List<Regex> rest = items.subList(following, items.size());
      if (rest.isEmpty()) {
        result.set(i, ATOMIC);
      } else if (canStartWithLineFeed(rest.get(0))) {
        if (limited && !isShortAndFlat(rest)) {
          return null;
        }
        result.set(i, splitUnless(Trees.sequence(LF, Trees.sequence(rest))));
      }
    }
    return Trees.sequence(result);
  }

  private static boolean canStartWithLineFeed(Regex item) {
    return !(withoutCount(item) instanceof Chars chars) || chars.set().contains('\n');
  }

  private static boolean isShortAndFlat(List<Regex> items) {
    for (Regex item : items) {
      if (item != PLAIN && !(withoutCount(item) instanceof Chars) && !isAnchor(item)) {
        return false;
      }
    }
    return items.size() <= MAX_LOOKAHEAD_ITEMS;
  }

  /** Whether it only tests the characters on either side, as {@code ^} and {@code \b} do. */
  private static boolean isAnchor(Regex item) {
    if (item instanceof Sequence || item instanceof Regex.Choice) {
      List<Regex> parts =
          item instanceof Sequence row ? row.items() : ((Regex.Choice) item).options();
      return parts.stream().allMatch(LineBreaks::isAnchor);
    }
    return item instanceof Regex.Behind
        || (item instanceof Ahead ahead && ahead.body() instanceof Chars);
  }

  private static Regex withoutCount(Regex item) {
    return item instanceof Regex.Repeat repeat ? repeat.body() : item;
  }

  /** A line break that is a CR alone only where {@code preferred} does not follow the CR. */
  private static Regex splitUnless(Regex preferred) {
    return Trees.choice(
        CRLF,
        Trees.sequence(CR, new Ahead(preferred, true)),
        new Chars(Classes.VERTICAL_SPACE.minus(CodePointSet.of('\r'))));
  }
}
