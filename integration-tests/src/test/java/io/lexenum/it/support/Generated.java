package io.lexenum.it.support;

import io.lexenum.runtime.Lexer;
import java.io.InputStream;
import java.io.Reader;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.List;

/** A lexer class that a test has compiled. */
public final class Generated {
  private final Class<?> type;

  public Generated(ClassLoader loader, String name) {
    try {
      type = loader.loadClass(name);
    } catch (ClassNotFoundException e) {
      throw new LinkageError(name, e);
    }
  }

  public Generated(Class<?> type) {
    this.type = type;
  }

  public Lexer<?> of(CharSequence text) {
    return make(List.of(CharSequence.class), text);
  }

  public Lexer<?> of(char[] chars, int from, int to) {
    return make(List.of(char[].class, int.class, int.class), chars, from, to);
  }

  public Lexer<?> of(Reader reader) {
    return make(List.of(Reader.class), reader);
  }

  public Lexer<?> ofUtf8(byte[] bytes) {
    return call("ofUtf8", List.of(byte[].class), (Object) bytes);
  }

  public Lexer<?> ofUtf8(InputStream stream) {
    return call("ofUtf8", List.of(InputStream.class), stream);
  }

  public Lexer<?> pushedUtf8() {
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
