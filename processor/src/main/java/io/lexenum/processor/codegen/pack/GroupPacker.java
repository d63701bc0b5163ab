package io.lexenum.processor.codegen.pack;

import io.lexenum.processor.automata.Dfa;
import io.lexenum.processor.regex.CodePointSet;
import io.lexenum.processor.regex.Fragments;
import io.lexenum.processor.regex.GroupedPattern;
import io.lexenum.processor.regex.Patterns;
import io.lexenum.processor.regex.Regex;
import io.lexenum.processor.regex.UnicodeData;
import io.lexenum.processor.spec.Effect;
import io.lexenum.processor.spec.PatternSpec;
import io.lexenum.processor.spec.TokenSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Packs the patterns that have named groups, for the runtime's {@code NamedGroups}. They stay
 * trees, so the data is as long as they are, and no limit can be passed here.
 */
public final class GroupPacker {
  /** The chunk that parts the effects from the groups. No packed number has this character. */
  private static final String HEADING = "#groups";

  // The kinds of the runtime's Tree.
  private static final int CHARS = 0;
  private static final int SEQUENCE = 1;
  private static final int CHOICE = 2;
  private static final int REPEAT = 3;
  private static final int AHEAD = 4;
  private static final int BEHIND = 5;
  private static final int MARK = 6;

  private final Map<CodePointSet, Integer> sets = new LinkedHashMap<>();
  private final Packer trees = new Packer();

  private GroupPacker() {}

  /** The packed effects, and after them the groups if there are any. */
  public static List<String> after(List<String> packedEffects, TokenSet tokenSet) {
    List<Effect> effects = tokenSet.effects();
    int[] patternCounts = tokenSet.patternCounts();
    int[] byEffect = new int[effects.size()];
    int[] byConstant = new int[patternCounts.length];
    Arrays.fill(byEffect, Dfa.NONE);
    Arrays.fill(byConstant, Dfa.NONE);
    List<GroupedPattern> patterns = new ArrayList<>();
    Fragments fragments = new Fragments(tokenSet.fragments(), tokenSet.maxStates());
    for (PatternSpec spec : tokenSet.patterns()) {
      UnicodeData unicode = UnicodeData.of(spec.bundledUnicode());
      GroupedPattern pattern =
          spec.literal()
              ? null
              : Patterns.withGroups(spec.source(), spec.ignoreCase(), unicode, fragments);
      if (pattern != null) {
        int constant = spec.effect().constant();
        byEffect[effects.indexOf(spec.effect())] = patterns.size();
        byConstant[constant] = patternCounts[constant] == 1 ? patterns.size() : Dfa.NONE;
        patterns.add(pattern);
      }
    }
    if (patterns.isEmpty()) {
      return packedEffects;
    }
    List<String> chunks = new ArrayList<>(packedEffects);
    chunks.add(HEADING);
    chunks.addAll(
        new Packer().addArray(byEffect, Dfa.NONE).addArray(byConstant, Dfa.NONE).chunks());
    chunks.addAll(new GroupPacker().pack(patterns));
    return chunks;
  }

  /** The sets, which the patterns share, and then the patterns. */
  private List<String> pack(List<GroupedPattern> patterns) {
    trees.add(patterns.size());
    for (GroupedPattern pattern : patterns) {
      trees.add(pattern.names().size());
      for (String name : pattern.names()) {
        trees.addArray(name.chars().toArray(), 0);
      }
      add(pattern.regex());
    }
    Packer packer = new Packer().add(sets.size());
    for (CodePointSet set : sets.keySet()) {
      int[] bounds = new int[2 * set.rangeCount()];
      for (int i = 0; i < set.rangeCount(); i++) {
        bounds[2 * i] = set.first(i);
        bounds[2 * i + 1] = set.last(i) + 1;
      }
      packer.addRisingArray(bounds);
    }
    List<String> chunks = new ArrayList<>(packer.chunks());
    chunks.addAll(trees.chunks());
    return chunks;
  }

  private void add(Regex regex) {
    if (regex instanceof Regex.Chars chars) {
      add(CHARS, List.of(), sets.computeIfAbsent(chars.set(), unused -> sets.size()));
    } else if (regex instanceof Regex.Sequence sequence) {
      add(SEQUENCE, sequence.items());
    } else if (regex instanceof Regex.Choice choice) {
      add(CHOICE, choice.options());
    } else if (regex instanceof Regex.Repeat repeat) {
      int max = repeat.max() - Regex.Repeat.UNBOUNDED;
      add(REPEAT, List.of(repeat.body()), repeat.min(), max, repeat.lazy() ? 1 : 0);
    } else if (regex instanceof Regex.Ahead ahead) {
      add(AHEAD, List.of(ahead.body()), ahead.negated() ? 1 : 0);
    } else if (regex instanceof Regex.Behind behind) {
      add(BEHIND, List.of(new Regex.Chars(behind.set())), behind.negated() ? 1 : 0);
    } else {
      add(MARK, List.of(), ((Regex.Mark) regex).slot());
    }
  }

  private void add(int kind, List<Regex> parts, int... numbers) {
    trees.add(kind).addArray(numbers, 0).add(parts.size());
    for (Regex part : parts) {
      add(part);
    }
  }
}
