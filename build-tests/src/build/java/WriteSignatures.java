import static java.util.stream.Collectors.joining;

import java.lang.annotation.Annotation;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Writes the public API of jars as Java source without bodies. The arguments are the folder to
 * write to and the jars, which must be on the class path too. A superclass that is not public is
 * free to change, so its members are written into the public class.
 */
public final class WriteSignatures {
  private static final int VISIBLE = Modifier.PUBLIC | Modifier.PROTECTED;
  private static final int SHOWN = VISIBLE | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;

  public static void main(String[] arguments) throws Exception {
    for (String jar : List.of(arguments).subList(1, arguments.length)) {
      try (ZipFile zip = new ZipFile(jar)) {
        for (String entry : zip.stream().map(ZipEntry::getName).toList()) {
          if (entry.matches("io/lexenum/\\w+/\\w+\\.class")) {
            write(entry.replace(".class", ""), Path.of(arguments[0]));
          }
        }
      }
    }
  }

  private static void write(String path, Path folder) throws Exception {
    Class<?> type = Class.forName(path.replace('/', '.'));
    if (Modifier.isPublic(type.getModifiers())) {
      String name = type.getPackageName();
      String body =
          declare(type)
              .replaceAll("java\\.lang\\.(?=[A-Z])|\\Q" + name + ".\\E", "")
              .replace('$', '.');
      Path file = folder.resolve(path + ".java");
      Files.createDirectories(file.getParent());
      Files.writeString(file, "package " + name + ";\n\n" + body);
    }
  }

  private static String declare(Class<?> type) {
    StringBuilder members = new StringBuilder();
    if (type.isEnum()) {
      members.append(list(Stream.of(type.getEnumConstants()).map(Object::toString))).append(";\n");
    } else if (!type.isInterface() && constructors(type).isEmpty()) {
      members.append("private ").append(type.getSimpleName()).append("() {}\n");
    }
    Map<String, String> declarations = new TreeMap<>();
    constructors(type).forEach(it -> declarations.put(key(it), declare(it)));
    Set<Type> interfaces = new LinkedHashSet<>();
    Class<?> owner = type;
    Type parent;
    do {
      interfaces.addAll(List.of(owner.getGenericInterfaces()));
      for (Field field : owner.getDeclaredFields()) {
        if ((field.getModifiers() & VISIBLE) != 0 && !field.isEnumConstant()) {
          throw new IllegalStateException("Fields are not written yet: " + field);
        }
      }
      for (Method method : owner.getDeclaredMethods()) {
        boolean implied = type.isEnum() && method.getName().matches("values|valueOf");
        if ((method.getModifiers() & VISIBLE) != 0 && !method.isSynthetic() && !implied) {
          declarations.putIfAbsent(key(method), declare(method));
        }
      }
      parent = owner.getGenericSuperclass();
      owner = owner.getSuperclass();
    } while (owner != null && !Modifier.isPublic(owner.getModifiers()));
    for (Class<?> nested : type.getDeclaredClasses()) {
      if ((nested.getModifiers() & VISIBLE) != 0) {
        declarations.put("~" + nested.getName(), declare(nested));
      }
    }
    declarations.values().forEach(members::append);
    return header(type, parent, interfaces) + " {\n" + members.toString().indent(2) + "}\n";
  }

  private static String header(Class<?> type, Type parent, Set<Type> interfaces) {
    String name = type.getSimpleName() + variables(type.getTypeParameters());
    if (type.isAnnotation()) {
      return Stream.of(type.getAnnotations()).map(WriteSignatures::declare).collect(joining())
          + "public @interface "
          + name;
    }
    Stream<Type> supertypes = interfaces.stream();
    if (type.isInterface()) {
      return "public interface " + name + clause(" extends ", supertypes);
    }
    String kind =
        type.isEnum()
            ? "public enum " + name
            : Modifier.toString(type.getModifiers() & SHOWN)
                + " class "
                + name
                + clause(" extends ", Stream.of(parent));
    return kind + clause(" implements ", supertypes);
  }

  private static String declare(Annotation annotation) {
    return annotation
            .toString()
            .replaceAll("\\b(SOURCE|CLASS|RUNTIME)\\b", "java.lang.annotation.RetentionPolicy.$1")
            .replaceAll("(?<=[{ ])[A-Z_]+(?=[,}])", "java.lang.annotation.ElementType.$0")
        + "\n";
  }

  private static String declare(Executable member) {
    Class<?> owner = member.getDeclaringClass();
    String name = owner.getSimpleName();
    String end = " { throw null; }";
    String modifiers = Modifier.toString(member.getModifiers() & SHOWN);
    if (member instanceof Method method) {
      name = method.getGenericReturnType().getTypeName() + " " + method.getName();
      if (Modifier.isAbstract(method.getModifiers())) {
        Object value = method.getDefaultValue();
        end = value == null ? ";" : " default " + literal(value) + ";";
      }
      modifiers += method.isDefault() ? " default" : "";
    }
    List<String> parameters = new ArrayList<>();
    for (Type type : member.getGenericParameterTypes()) {
      parameters.add(type.getTypeName() + " p" + parameters.size());
    }
    String list = list(parameters.stream());
    return (modifiers + " " + variables(member.getTypeParameters())).strip()
        + " "
        + name
        + "("
        + (member.isVarArgs() ? list.replaceAll("\\[]( \\w+)$", "...$1") : list)
        + ")"
        + clause(" throws ", Stream.of(member.getGenericExceptionTypes()))
        + end
        + "\n";
  }

  private static String literal(Object value) {
    if (value instanceof Object[] values) {
      return "{" + list(Stream.of(values).map(WriteSignatures::literal)) + "}";
    }
    return value instanceof String ? "\"" + value + "\"" : value.toString();
  }

  private static List<? extends Executable> constructors(Class<?> type) {
    return Stream.of(type.getDeclaredConstructors())
        .filter(it -> (it.getModifiers() & VISIBLE) != 0)
        .toList();
  }

  private static String key(Executable member) {
    return (member instanceof Method ? member.getName() : "") + List.of(member.getParameterTypes());
  }

  private static String variables(TypeVariable<?>[] variables) {
    Stream<String> declared =
        Stream.of(variables).map(it -> it + clause(" extends ", Stream.of(it.getBounds()), " & "));
    return variables.length == 0 ? "" : "<" + list(declared) + ">";
  }

  private static String clause(String keyword, Stream<Type> types) {
    return clause(keyword, types, ", ");
  }

  private static String clause(String keyword, Stream<Type> types, String separator) {
    String names =
        types.filter(it -> it != Object.class).map(Type::getTypeName).collect(joining(separator));
    return names.isEmpty() ? "" : keyword + names;
  }

  private static String list(Stream<String> items) {
    return items.collect(joining(", "));
  }
}
