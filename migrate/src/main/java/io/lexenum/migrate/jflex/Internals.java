package io.lexenum.migrate.jflex;

import java.lang.reflect.Field;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import jflex.core.RegExp;

/** JFlex's trees have no getters. Its version is fixed, so their fields are read directly. */
final class Internals {
  private record Key(Class<?> owner, String name) {}

  private static final Map<Key, Field> FIELDS = new ConcurrentHashMap<>();

  private Internals() {}

  static int type(RegExp node) {
    return field(node, "type", Integer.class);
  }

  static <T> T content(RegExp node, Class<T> type) {
    return field(node, "content", type);
  }

  static RegExp left(RegExp node) {
    return field(node, "r1", RegExp.class);
  }

  static RegExp right(RegExp node) {
    return field(node, "r2", RegExp.class);
  }

  static <T> T field(Object owner, String name, Class<T> type) {
    Field field = FIELDS.computeIfAbsent(new Key(owner.getClass(), name), Internals::find);
    try {
      return type.cast(field.get(owner));
    } catch (IllegalAccessException e) {
      throw new LinkageError("JFlex must be on the class path, not in a module", e);
    }
  }

  private static Field find(Key key) {
    for (Class<?> at = key.owner(); at != null; at = at.getSuperclass()) {
      for (Field field : at.getDeclaredFields()) {
        if (field.getName().equals(key.name())) {
          field.setAccessible(true);
          return field;
        }
      }
    }
    throw new LinkageError("This is not JFlex 1.9.1: it has no field " + key.name());
  }
}
