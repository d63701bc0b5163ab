package io.lexenum.processor.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads Lexenum's annotations from mirrors, so that the processor needs no other jar. */
public final class Annotations {
  public static final String PACKAGE = "io.lexenum.annotation.";

  /** The enum has a value or a type that the compiler could not work out, or not yet. */
  public static final class UnresolvedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnresolvedException() {
      super(null, null, false, false);
    }
  }

  /**
   * One of our annotations.
   *
   * @param kind its simple name
   * @param values the attributes that are written
   */
  record Use(String kind, Site site, Map<String, AnnotationValue> values) {
    <T> T get(String name, Class<T> type, T otherwise) {
      AnnotationValue value = values.get(name);
      return value == null ? otherwise : unwrap(value, type);
    }

    List<String> strings(String name, List<String> otherwise) {
      if (!values.containsKey(name)) {
        return otherwise;
      }
      List<String> strings = new ArrayList<>();
      for (Object item : get(name, List.class, List.of())) {
        strings.add(unwrap((AnnotationValue) item, String.class));
      }
      return strings;
    }
  }

  private Annotations() {}

  /** Our annotations on an element, with repeated ones taken out of their containers. */
  static List<Use> on(Element element) {
    List<Use> uses = new ArrayList<>();
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      add(element, mirror, uses);
    }
    return uses;
  }

  private static void add(Element element, AnnotationMirror mirror, List<Use> uses) {
    String name = nameOf(mirror.getAnnotationType());
    if (!name.startsWith(PACKAGE)) {
      return;
    }
    Map<String, AnnotationValue> values = new HashMap<>();
    for (Map.Entry<? extends ExecutableElement, ? extends AnnotationValue> value :
        mirror.getElementValues().entrySet()) {
      values.put(value.getKey().getSimpleName().toString(), value.getValue());
    }
    Use use = new Use(name.substring(PACKAGE.length()), new Site(element, mirror), values);
    if (!name.endsWith(".List")) {
      uses.add(use);
      return;
    }
    for (Object item : use.get("value", List.class, List.of())) {
      add(element, unwrap((AnnotationValue) item, AnnotationMirror.class), uses);
    }
  }

  /** Any annotation, by its qualified name. */
  static @Nullable AnnotationMirror find(Element element, String name) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (nameOf(mirror.getAnnotationType()).equals(name)) {
        return mirror;
      }
    }
    return null;
  }

  /** Whether the element, or one around it, has {@code @SuppressWarnings("lexenum")}. */
  static boolean suppressesWarnings(Element element) {
    for (Element at = element; at != null; at = at.getEnclosingElement()) {
      AnnotationMirror mirror = find(at, "java.lang.SuppressWarnings");
      if (mirror != null
          && mirror.getElementValues().values().stream().anyMatch(Annotations::namesUs)) {
        return true;
      }
    }
    return false;
  }

  private static boolean namesUs(AnnotationValue value) {
    return value.getValue() instanceof List<?> items
        ? items.stream().anyMatch(item -> namesUs((AnnotationValue) item))
        : "lexenum".equals(value.getValue());
  }

  /** The qualified name of a class or an interface, and otherwise the empty string. */
  static String nameOf(TypeMirror mirror) {
    return mirror instanceof DeclaredType declared && declared.asElement() instanceof TypeElement it
        ? it.getQualifiedName().toString()
        : "";
  }

  private static <T> T unwrap(AnnotationValue value, Class<T> type) {
    Object content = value.getValue();
    if (!type.isInstance(content) || (content.equals("<error>") && isPlaceholder(value))) {
      throw new UnresolvedException();
    }
    return type.cast(content);
  }

  /** Tells the {@code <error>} that stands for something unresolved from a user's own string. */
  @SuppressWarnings("ReferenceEquality")
  private static boolean isPlaceholder(AnnotationValue value) {
    // javac prints only a real string in quotes. Eclipse's compiler quotes both, but its
    // placeholder is an interned literal, which a string read from source never is.
    return Eclipse.made(value) ? value.getValue() == "<error>" : !value.toString().startsWith("\"");
  }
}
