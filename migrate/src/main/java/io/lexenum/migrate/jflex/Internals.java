package io.lexenum.migrate.jflex;

import java.lang.reflect.Field;
import jflex.core.RegExp;

/** JFlex's trees have no getters. Its version is fixed, so their fields are read directly. */
final class Internals {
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
    for (Class<?> at = owner.getClass(); at != null; at = at.getSuperclass()) {
      for (Field field : at.getDeclaredFields()) {
        if (field.getName().equals(name)) {
          try {
            field.setAccessible(true);
            return type.cast(field.get(owner));
          } catch (IllegalAccessException e) {
            throw new LinkageError("JFlex must be on the class path, not in a module", e);
          }
        }
      }
    }
    throw new LinkageError("This is not JFlex 1.9.1: it has no field " + name);
  }
}
