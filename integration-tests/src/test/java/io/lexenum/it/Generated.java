package io.lexenum.it;

import io.lexenum.runtime.Lexer;
import java.io.InputStream;
import java.io.Reader;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.List;

/** A lexer class that a test has compiled. */
final class Generated {
  private final Class<?> type;

  Generated(ClassLoader loader, String name) {
    try {
      type = loader.loadClass(name);
    } catch (ClassNotFoundException e) {
      throw new LinkageError(name, e);
    }
  }

  Generated(Class<?> type) {
    this.type = type;
  }

  Lexer<?> of(CharSequence text) {
    return make(List.of(CharSequence.class), text);
  }

  Lexer<?> of(char[] chars, int from, int to) {
    return make(List.of(char[].class, int.class, int.class), chars, from, to);
  }

  Lexer<?> of(Reader reader) {
    return make(List.of(Reader.class), reader);
  }

  Lexer<?> ofUtf8(byte[] bytes) {
    return call("ofUtf8", List.of(byte[].class), (Object) bytes);
  }

  Lexer<?> ofUtf8(InputStream stream) {
    return call("ofUtf8", List.of(InputStream.class), stream);
  }

  Lexer<?> pushedUtf8() {
    return call("pushedUtf8", List.of());
  }

  private Lexer<?> call(String name, List<Class<?>> types, Object... arguments) {
    try {
      Method factory = type.getDeclaredMethod(name, types.toArray(new Class<?>[0]));
      factory.setAccessible(true);
      return (Lexer<?>) factory.invoke(null, arguments);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type.getName(), e);
    }
  }

  private Lexer<?> make(List<Class<?>> types, Object... arguments) {
    try {
      Constructor<?> constructor = type.getDeclaredConstructor(types.toArray(new Class<?>[0]));
      constructor.setAccessible(true);
      return (Lexer<?>) constructor.newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type.getName(), e);
    }
  }
}
