package io.lexenum.builds;

import java.lang.annotation.Repeatable;
import java.lang.annotation.Target;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** What japicmp misses or misjudges: annotations, type arguments and inherited abstract methods. */
final class SourceBreaks {
  private final Class<?> before;
  private final Class<?> after;
  private final List<String> breaks = new ArrayList<>();

  private SourceBreaks(Class<?> before, Class<?> after) {
    this.before = before;
    this.after = after;
  }

  static List<String> between(Class<?> before, Class<?> after) {
    SourceBreaks found = new SourceBreaks(before, after);
    found.compareTypeArguments();
    found.compareAbstractMethods();
    if (before.isAnnotation()) {
      found.compareAnnotations();
    }
    return found.breaks;
  }

  private void compareTypeArguments() {
    Map<String, Executable> members = members(after);
    members(before)
        .forEach(
            (signature, old) -> {
              Executable member = members.get(signature);
              if (member != null && !genericTypes(member).equals(genericTypes(old))) {
                add("." + old.getName() + ": TYPE_ARGUMENTS_CHANGED");
              }
            });
  }

  private void compareAbstractMethods() {
    Map<String, Method> old = nearestMethods(before);
    nearestMethods(after)
        .forEach(
            (signature, method) -> {
              boolean required =
                  Modifier.isAbstract(method.getModifiers()) && method.getDefaultValue() == null;
              if (required && !old.containsKey(signature)) {
                add("." + method.getName() + ": REQUIRED_MEMBER_ADDED");
              }
            });
  }

  private void compareAnnotations() {
    Map<String, Method> elements = nearestMethods(after);
    for (Method old : before.getDeclaredMethods()) {
      Method element = elements.get(signature(old));
      Object value = old.getDefaultValue();
      if (element != null
          && value != null
          && !Objects.deepEquals(value, element.getDefaultValue())) {
        add("." + old.getName() + ": DEFAULT_CHANGED");
      }
    }
    if (!List.of(after.getAnnotation(Target.class).value())
        .containsAll(List.of(before.getAnnotation(Target.class).value()))) {
      add(": TARGET_REMOVED");
    }
    if (before.isAnnotationPresent(Repeatable.class)
        && !after.isAnnotationPresent(Repeatable.class)) {
      add(": NO_LONGER_REPEATABLE");
    }
  }

  private void add(String change) {
    breaks.add(after.getName() + change);
  }

  private static Map<String, Executable> members(Class<?> type) {
    Map<String, Executable> members = new HashMap<>();
    Stream.<Executable>concat(
            Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
        .filter(
            it ->
                !it.isSynthetic()
                    && (it.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
        .forEach(it -> members.put(signature(it), it));
    return members;
  }

  /** The methods of a class and its superclasses, without those that are overridden. */
  private static Map<String, Method> nearestMethods(Class<?> type) {
    Map<String, Method> methods = new HashMap<>();
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      for (Method method : owner.getDeclaredMethods()) {
        methods.putIfAbsent(signature(method), method);
      }
    }
    return methods;
  }

  private static String signature(Executable member) {
    return member.getName() + List.of(member.getParameterTypes());
  }

  private static List<String> genericTypes(Executable member) {
    Type result = member.getAnnotatedReturnType().getType();
    return Stream.concat(Stream.of(result), Stream.of(member.getGenericParameterTypes()))
        .map(Type::getTypeName)
        .toList();
  }
}
