package io.lexenum.runtime;

import io.lexenum.runtime.internal.automaton.TokenSet;
import io.lexenum.runtime.internal.groups.NamedGroups;
import io.lexenum.runtime.internal.tokens.KeptInput;
import io.lexenum.runtime.internal.tokens.Reasons;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * For generated code: everything the runtime knows about one token set.
 *
 * @param <K> the token enum
 */
public final class Automaton<K extends Enum<K>> {
  final K[] constants;
  final Enum<?>[] modes;
  final TokenSet tokenSet;
  private volatile @Nullable NamedGroups namedGroups;

  /**
   * Unpacks a token set.
   *
   * @param constants the values of the token enum
   * @param modes the values of the lexer's mode enum, or null if it has none
   * @param effects what to do after each match, as the processor wrote it
   * @param table the states and transitions, as the processor wrote them
   */
  public Automaton(K[] constants, Enum<?> @Nullable [] modes, String[] effects, String[] table) {
    this.constants = constants;
    this.modes = modes == null ? new Enum<?>[0] : Arrays.copyOf(modes, modes.length);
    tokenSet = new TokenSet(constants, effects, table);
  }

  /** The constant that an ordinal or a token's tag names, or null if it names none. */
  @Nullable K constantOf(int tag) {
    int ordinal = (char) tag;
    return ordinal < constants.length ? constants[ordinal] : null;
  }

  /** Two threads may both unpack them, which does no harm. */
  NamedGroups namedGroups() {
    NamedGroups unpacked = namedGroups;
    if (unpacked == null) {
      unpacked = new NamedGroups(tokenSet.packedGroups);
      namedGroups = unpacked;
    }
    return unpacked;
  }

  Reasons reasons(KeptInput input) {
    return new Reasons(tokenSet, constants, modes, input);
  }

  @Nullable K endOfInput() {
    return constantOf(tokenSet.endOfInput);
  }

  @SuppressWarnings("EnumOrdinal") // The tables were generated with this very enum.
  int indexOf(Enum<?> mode) {
    int index = mode.ordinal();
    if (index >= modes.length || modes[index] != mode) {
      throw new IllegalArgumentException(mode.name() + " is not a mode of this lexer");
    }
    return index;
  }
}
