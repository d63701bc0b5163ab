package io.lexenum.processor.report;

import io.lexenum.processor.regex.CodePointSet;
import io.lexenum.processor.regex.Fragments;
import io.lexenum.processor.regex.GroupedPattern;
import io.lexenum.processor.regex.Patterns;
import io.lexenum.processor.regex.Regex;
import io.lexenum.processor.regex.UnicodeData;
import io.lexenum.processor.spec.PatternSpec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The patterns that have named groups, as the trees that {@code groups.js} matches. */
final class GroupData {
  private final Map<CodePointSet, Integer> sets = new LinkedHashMap<>();

  private GroupData() {}

  static Object of(Effects effects, Fragments fragments) {
    GroupData data = new GroupData();
    List<Object> patterns = new ArrayList<>();
    for (int effect = 0; effect < effects.count(); effect++) {
      // A pattern with groups shares its effect with no other.
      PatternSpec spec = effects.patterns(effect).get(0);
      UnicodeData unicode = UnicodeData.of(spec.bundledUnicode());
      GroupedPattern pattern =
          spec.literal()
              ? null
              : Patterns.withGroups(spec.source(), spec.ignoreCase(), unicode, fragments);
      if (pattern != null) {
        patterns.add(
            Map.of("effect", effect, "names", pattern.names(), "tree", data.tree(pattern.regex())));
      }
    }
    return Map.of(
        "patterns", patterns, "sets", data.sets.keySet().stream().map(GroupData::ranges).toList());
  }

  private static Object ranges(CodePointSet set) {
    return IntStream.range(0, set.rangeCount())
        .mapToObj(range -> List.of(set.first(range), set.last(range)))
        .toList();
  }

  private Object tree(Regex regex) {
    if (regex instanceof Regex.Chars chars) {
      return Map.of("kind", "chars", "set", number(chars.set()));
    } else if (regex instanceof Regex.Sequence sequence) {
      return Map.of("kind", "sequence", "parts", trees(sequence.items()));
    } else if (regex instanceof Regex.Choice choice) {
      return Map.of("kind", "choice", "parts", trees(choice.options()));
    } else if (regex instanceof Regex.Repeat loop) {
      Object parts = trees(List.of(loop.body()));
      return Map.of(
          "kind",
          "repeat",
          "parts",
          parts,
          "min",
          loop.min(),
          "max",
          loop.max(),
          "lazy",
          loop.lazy());
    } else if (regex instanceof Regex.Ahead ahead) {
      return Map.of(
          "kind", "ahead", "parts", trees(List.of(ahead.body())), "negated", ahead.negated());
    } else if (regex instanceof Regex.Behind behind) {
      return Map.of("kind", "behind", "set", number(behind.set()), "negated", behind.negated());
    }
    return Map.of("kind", "mark", "slot", ((Regex.Mark) regex).slot());
  }

  private Object trees(List<Regex> parts) {
    List<Object> trees = new ArrayList<>();
    for (Regex part : parts) {
      trees.add(tree(part));
    }
    return trees;
  }

  private int number(CodePointSet set) {
    return sets.computeIfAbsent(set, unused -> sets.size());
  }
}
