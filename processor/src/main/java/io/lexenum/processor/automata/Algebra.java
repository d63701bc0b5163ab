package io.lexenum.processor.automata;

import static io.lexenum.processor.regex.Regex.Repeat.UNBOUNDED;

import io.lexenum.processor.regex.Regex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Concatenation, union and star that simplify as they build, for regexes that people read. */
public final class Algebra {
  public static final Regex EMPTY = new Regex.Sequence(List.of());

  /** A repeat of up to so many copies is written out to look for a shared beginning or end. */
  private static final int MAX_SPELLED = 4;

  private Algebra() {}

  /** The number of sets and operators. */
  public static int size(Regex regex) {
    if (regex instanceof Regex.Sequence sequence) {
      return size(sequence.items());
    }
    if (regex instanceof Regex.Choice choice) {
      return 1 + size(choice.options());
    }
    if (regex instanceof Regex.Repeat repeat) {
      return 1 + size(repeat.body());
    }
    return regex instanceof Regex.Ahead ahead ? 1 + size(ahead.body()) : 1;
  }

  private static int size(List<Regex> parts) {
    int size = 0;
    for (Regex part : parts) {
      size += size(part);
    }
    return size;
  }

  static Regex star(Regex body) {
    return new Regex.Repeat(body, 0, UNBOUNDED, false);
  }

  public static Regex concat(List<Regex> parts) {
    List<Regex> items = new ArrayList<>();
    for (Regex part : parts) {
      for (Regex item : items(part)) {
        append(items, item);
      }
    }
    return items.size() == 1 ? items.get(0) : new Regex.Sequence(List.copyOf(items));
  }

  /** Adds an item, joining it with copies before it: {@code ab(ab)*} becomes {@code (ab)+}. */
  private static void append(List<Regex> items, Regex item) {
    Regex.Repeat next = asRepeat(item);
    List<Regex> body = items(next.body());
    int count = items.size();
    int from = count - body.size();
    if (count > 0 && asRepeat(items.get(count - 1)).body().equals(next.body())) {
      append(items, sum(asRepeat(items.remove(count - 1)), next));
    } else if (from >= 0 && items.subList(from, count).equals(body)) {
      items.subList(from, count).clear();
      append(items, sum(new Regex.Repeat(next.body(), 1, 1, false), next));
    } else if (count > 0
        && isLetter(item)
        && items.get(count - 1) instanceof Regex.Choice words
        && words.options().stream().allMatch(Algebra::endsInLetter)) {
      // A minimal automaton shares the ends of words, which a reader wants back.
      List<Regex> whole =
          words.options().stream().map(word -> concat(List.of(word, item))).toList();
      items.set(count - 1, new Regex.Choice(whole));
    } else {
      items.add(item);
      rotate(items);
    }
  }

  /** Closes a loop that was entered halfway: a final {@code a(ba)*b} becomes {@code (ab)+}. */
  private static void rotate(List<Regex> items) {
    for (int at = items.size() - 2; at > 0; at--) {
      if (items.get(at) instanceof Regex.Repeat loop
          && loop.body() instanceof Regex.Sequence body) {
        List<Regex> after = items.subList(at + 1, items.size());
        int from = at - (body.items().size() - after.size());
        if (from < 0 || from >= at) {
          continue;
        }
        List<Regex> turned = new ArrayList<>(after);
        turned.addAll(items.subList(from, at));
        if (turned.equals(body.items())) {
          Collections.rotate(turned, -after.size());
          items.subList(from, items.size()).clear();
          append(items, sum(new Regex.Repeat(concat(turned), 1, 1, false), loop));
          return;
        }
      }
    }
  }

  /** The first one's body, as often as both together have theirs. */
  private static Regex sum(Regex.Repeat first, Regex.Repeat second) {
    boolean endless = first.max() == UNBOUNDED || second.max() == UNBOUNDED;
    int max = endless ? UNBOUNDED : first.max() + second.max();
    return new Regex.Repeat(first.body(), first.min() + second.min(), max, false);
  }

  static Regex union(Regex first, Regex second) {
    List<Regex> options = new ArrayList<>();
    boolean optional = addOptions(options, first);
    optional |= addOptions(options, second);
    if (options.isEmpty()) {
      return EMPTY;
    }
    Regex all = options.size() == 1 ? options.get(0) : new Regex.Choice(List.copyOf(options));
    if (!optional) {
      return all;
    }
    return all instanceof Regex.Repeat repeat && repeat.min() <= 1
        ? new Regex.Repeat(repeat.body(), 0, repeat.max(), false)
        : new Regex.Repeat(all, 0, 1, false);
  }

  /** Adds the options of a regex but the empty one, and tells whether it had that. */
  private static boolean addOptions(List<Regex> options, Regex regex) {
    if (regex.equals(EMPTY)) {
      return true;
    }
    if (regex instanceof Regex.Repeat repeat && repeat.min() == 0 && repeat.max() == 1) {
      addOptions(options, repeat.body());
      return true;
    }
    if (regex instanceof Regex.Choice choice) {
      choice.options().forEach(option -> addOption(options, option));
    } else {
      addOption(options, regex);
    }
    return false;
  }

  private static void addOption(List<Regex> options, Regex option) {
    for (int i = 0; i < options.size(); i++) {
      Regex joined = join(options.get(i), option);
      if (joined != null) {
        options.remove(i);
        addOption(options, joined);
        return;
      }
    }
    options.add(option);
  }

  /** Two options as one, if both are sets or they begin or end alike. */
  private static @Nullable Regex join(Regex first, Regex second) {
    if (first instanceof Regex.Chars one && second instanceof Regex.Chars other) {
      return new Regex.Chars(one.set().union(other.set()));
    }
    List<Regex> left = spelled(first);
    List<Regex> right = spelled(second);
    int shorter = Math.min(left.size(), right.size());
    int head = 0;
    while (head < shorter && left.get(head).equals(right.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && left.get(left.size() - 1 - tail).equals(right.get(right.size() - 1 - tail))) {
      tail++;
    }
    // Words stay whole: true|false reads better than (tru|fals)e.
    while (tail > 0 && isLetter(left.get(left.size() - tail))) {
      tail--;
    }
    if (head + tail == 0) {
      return null;
    }
    List<Regex> parts = new ArrayList<>(left.subList(0, head));
    parts.add(
        union(
            concat(left.subList(head, left.size() - tail)),
            concat(right.subList(head, right.size() - tail))));
    parts.addAll(left.subList(left.size() - tail, left.size()));
    return concat(parts);
  }

  /** Whether it is a letter, perhaps in both cases. */
  private static boolean isLetter(Regex regex) {
    return regex instanceof Regex.Chars chars
        && chars.set().size() <= 2
        && Character.isLetter(chars.set().first(0));
  }

  private static boolean endsInLetter(Regex option) {
    List<Regex> items = items(option);
    return isLetter(items.get(items.size() - 1));
  }

  /** The items, with {@code x+} as {@code x} and {@code x*}. */
  private static List<Regex> spelled(Regex regex) {
    List<Regex> items = new ArrayList<>();
    for (Regex item : items(regex)) {
      if (item instanceof Regex.Repeat repeat && repeat.min() > 0 && repeat.min() <= MAX_SPELLED) {
        for (int i = 0; i < repeat.min(); i++) {
          items.addAll(items(repeat.body()));
        }
        if (repeat.max() != repeat.min()) {
          int more = repeat.max() == UNBOUNDED ? UNBOUNDED : repeat.max() - repeat.min();
          items.add(new Regex.Repeat(repeat.body(), 0, more, false));
        }
      } else {
        items.add(item);
      }
    }
    return items;
  }

  private static List<Regex> items(Regex regex) {
    return regex instanceof Regex.Sequence sequence ? sequence.items() : List.of(regex);
  }

  private static Regex.Repeat asRepeat(Regex regex) {
    return regex instanceof Regex.Repeat repeat ? repeat : new Regex.Repeat(regex, 1, 1, false);
  }
}
