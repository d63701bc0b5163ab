package io.lexenum.migrate;

import io.lexenum.processor.spec.JavaText;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes a value out field by field, so that values from two class loaders can be compared. */
final class Values {
  private static final int MAX_DEPTH = 3;

  private Values() {}

  static String show(@Nullable Object value) {
    return show(value, MAX_DEPTH);
  }

  private static String show(@Nullable Object value, int depth) {
    if (value instanceof CharSequence text) {
      return JavaText.quote(text.toString());
    } else if (value instanceof Throwable thrown) {
      // The JVM words these itself, and leaves the words out once the code is hot.
      boolean jvms =
          thrown instanceof IndexOutOfBoundsException || thrown instanceof NullPointerException;
      return jvms ? thrown.getClass().getName() : thrown.toString();
    } else if (value == null || isPlain(value)) {
      return String.valueOf(value);
    }
    Class<?> type = value.getClass();
    StringJoiner parts =
        new StringJoiner(",", type.isHidden() ? "(" : type.getSimpleName() + "(", ")");
    if (depth == 0) {
      return parts.toString();
    } else if (type.isArray()) {
      IntStream.range(0, Array.getLength(value))
          .forEach(i -> parts.add(show(Array.get(value, i), depth - 1)));
    } else if (value instanceof Collection<?> items && type.getModule().isNamed()) {
      items.forEach(item -> parts.add(show(item, depth - 1)));
    } else if (value instanceof Map<?, ?> map && type.getModule().isNamed()) {
      parts.add(Integer.toString(map.size()));
    } else if (!(value instanceof PieceReader)) {
      addFields(value, depth, parts);
    }
    return parts.toString();
  }

  private static boolean isPlain(Object value) {
    return value instanceof Number
        || value instanceof Boolean
        || value instanceof Character
        || value instanceof Enum
        || value instanceof Class;
  }

  /** The JDK's own classes are closed, and the scanner's internals are meant to differ. */
  private static void addFields(Object value, int depth, StringJoiner parts) {
    for (Class<?> at = value.getClass(); !at.getModule().isNamed(); at = at.getSuperclass()) {
      for (Field field : at.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())
            && !field.isSynthetic()
            && !field.getName().matches("zz.*|yy(?:line|column|char)")) {
          field.setAccessible(true);
          try {
            parts.add(show(field.get(value), depth - 1));
          } catch (IllegalAccessException e) {
            throw new LinkageError(field.toString(), e);
          }
        }
      }
    }
  }
}
