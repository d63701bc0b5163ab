package io.lexenum.runtime;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Names a value that each lexer keeps for its callbacks, such as the tag of an open heredoc.
 *
 * <p>Declare it once, as a constant, and use it with {@link Cursor#get} and {@link Cursor#set}.
 * Values should be immutable: then peeking, checkpoints and saved states all take them back and
 * forth with the position.
 *
 * @param <T> the type of the value
 */
public final class Slot<T> {
  private final T initial;

  private Slot(T initial) {
    this.initial = Objects.requireNonNull(initial, "initial");
  }

  /**
   * Makes a slot.
   *
   * @param <T> the type of the value
   * @param initial the value in a new or reset lexer
   * @return a slot that is different from every other
   */
  public static <T> Slot<T> of(T initial) {
    return new Slot<>(initial);
  }

  @SuppressWarnings("unchecked") // Only write() adds values, and only of its slot's type.
  T read(Map<Object, Object> values) {
    return (T) values.getOrDefault(this, initial);
  }

  /**
   * Copies, since snapshots share the map. Initial values are left out, to keep equal maps equal.
   */
  Map<Object, Object> write(Map<Object, Object> values, T value) {
    Map<Object, Object> copy = new HashMap<>(values);
    if (value.equals(initial)) {
      copy.remove(this);
    } else {
      copy.put(this, value);
    }
    return copy;
  }
}
