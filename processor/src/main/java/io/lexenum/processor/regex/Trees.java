package io.lexenum.processor.regex;

import java.util.ArrayList;
import java.util.List;

/** Builds trees without needless levels. */
final class Trees {
  static final Regex EMPTY = new Regex.Sequence(List.of());

  private Trees() {}

  static Regex sequence(Regex... items) {
    return sequence(List.of(items));
  }

  static Regex sequence(List<Regex> items) {
    List<Regex> flat = new ArrayList<>(items.size());
    for (Regex item : items) {
      if (item instanceof Regex.Sequence nested) {
        flat.addAll(nested.items());
      } else {
        flat.add(item);
      }
    }
    return flat.size() == 1 ? flat.get(0) : new Regex.Sequence(List.copyOf(flat));
  }

  static Regex choice(Regex... options) {
    return choice(List.of(options));
  }

  static Regex choice(List<Regex> options) {
    return options.size() == 1 ? options.get(0) : new Regex.Choice(List.copyOf(options));
  }

  static List<Regex> parts(Regex regex) {
    if (regex instanceof Regex.Sequence sequence) {
      return sequence.items();
    } else if (regex instanceof Regex.Choice choice) {
      return choice.options();
    } else if (regex instanceof Regex.Repeat repeat) {
      return List.of(repeat.body());
    }
    return regex instanceof Regex.Ahead ahead ? List.of(ahead.body()) : List.of();
  }

  static Regex character(char c) {
    return new Regex.Chars(CodePointSet.of(c));
  }
}
