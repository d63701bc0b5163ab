package io.lexenum.runtime.internal.groups;

import static io.lexenum.runtime.internal.automaton.TokenSet.NONE;

import io.lexenum.runtime.internal.automaton.Packed;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The patterns of a token set that have named groups. Its lexers share it, on any thread. */
public final class NamedGroups {
  private final Set<String> names = new TreeSet<>();
  private final GroupPattern[] patterns;

  // The number of a pattern, or NONE.
  private final int[] byEffect;
  private final int[] byOrdinal;

  /** Unpacks what the processor wrote, which is nothing for a token set without groups. */
  public NamedGroups(String[] chunks) {
    Packed packed = new Packed(chunks.length > 0 ? chunks : new String[] {"0000"});
    byEffect = packed.nextArray(NONE);
    byOrdinal = packed.nextArray(NONE);
    CodePoints[] sets = new CodePoints[packed.next()];
    for (int i = 0; i < sets.length; i++) {
      sets[i] = new CodePoints(packed.nextRisingArray());
    }
    patterns = new GroupPattern[packed.next()];
    for (int i = 0; i < patterns.length; i++) {
      String[] own = new String[packed.next()];
      for (int group = 0; group < own.length; group++) {
        int[] letters = packed.nextArray(0);
        // Callers mostly pass literals, which are then found without comparing their letters.
        own[group] = new String(letters, 0, letters.length).intern();
      }
      names.addAll(Arrays.asList(own));
      patterns[i] = new GroupPattern(own, new Tree(packed), sets);
    }
  }

  /** The number of the pattern that has an effect, or {@code NONE} if it has no groups. */
  public int patternOfEffect(int effect) {
    return effect < byEffect.length ? byEffect[effect] : NONE;
  }

  /**
   * The same for a token that generated code returned by itself, of which only the kind is known.
   */
  public int patternOfConstant(int ordinal) {
    return ordinal != NONE && ordinal < byOrdinal.length ? byOrdinal[ordinal] : NONE;
  }

  @Nullable GroupPattern pattern(int number) {
    return number == NONE ? null : patterns[number];
  }

  void checkKnown(String name) {
    if (!names.contains(Objects.requireNonNull(name, "name"))) {
      throw new IllegalArgumentException(
          "No pattern of this lexer has a group named \""
              + name
              + "\". "
              + (names.isEmpty() ? "Write one as (?<name>...)" : "The names are " + names));
    }
  }
}
