package io.lexenum.processor;

import io.lexenum.processor.spec.JavaText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Checks that a callback is a method that the lexer can call. */
final class Callbacks {
  private static final String CURSOR = "io.lexenum.runtime.Cursor";

  private Callbacks() {}

  /** What is wrong with it, if anything. */
  static Optional<String> check(TypeElement type, String constant, String callback) {
    String fault = null;
    List<String> staticMethods = new ArrayList<>();
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      if (method.getSimpleName().contentEquals(callback)) {
        fault = faultOf(method, type);
        if (fault == null) {
          return Optional.empty();
        }
      } else if (faultOf(method, type) == null) {
        staticMethods.add(method.getSimpleName().toString());
      }
    }
    String problem =
        fault == null
            ? type.getSimpleName()
                + " has no method "
                + JavaText.quote(callback, 60)
                + "."
                + Spelling.suggest(callback, staticMethods)
            : "the callback " + callback + " " + fault + ".";
    String name = ModeChecker.isIdentifier(callback) ? callback : "name";
    return Optional.of(
        constant
            + ": "
            + problem
            + "\nDeclare it in "
            + type.getSimpleName()
            + " as: static void "
            + name
            + "(Cursor<"
            + type.getSimpleName()
            + "> cursor)");
  }

  private static @Nullable String faultOf(ExecutableElement method, TypeElement type) {
    if (!method.getModifiers().contains(Modifier.STATIC)) {
      return "is not static";
    }
    if (method.getModifiers().contains(Modifier.PRIVATE)) {
      return "is private, so the lexer cannot call it";
    }
    if (method.getParameters().size() != 1
        || !isCursorOf(method.getParameters().get(0).asType(), type)) {
      return "must take one " + CURSOR + "<" + type.getSimpleName() + ">";
    }
    if (method.getReturnType().getKind() != TypeKind.VOID) {
      return "must return void; to choose the constant, call cursor.emit(...)";
    }
    for (TypeMirror thrown : method.getThrownTypes()) {
      if (!isUnchecked(thrown)) {
        return "throws a checked exception; to report bad input, call cursor.fail(...)";
      }
    }
    return null;
  }

  private static boolean isCursorOf(TypeMirror parameter, TypeElement type) {
    if (!(parameter instanceof DeclaredType cursor)
        || !nameOf(cursor).equals(CURSOR)
        || cursor.getTypeArguments().size() != 1) {
      return false;
    }
    TypeMirror argument = cursor.getTypeArguments().get(0);
    return argument instanceof WildcardType any
        ? any.getExtendsBound() == null && any.getSuperBound() == null
        : type.getQualifiedName().contentEquals(nameOf(argument));
  }

  private static boolean isUnchecked(TypeMirror thrown) {
    for (TypeMirror at = thrown;
        at instanceof DeclaredType declared;
        at = ((TypeElement) declared.asElement()).getSuperclass()) {
      if (nameOf(at).equals("java.lang.RuntimeException") || nameOf(at).equals("java.lang.Error")) {
        return true;
      }
    }
    return false;
  }

  private static String nameOf(TypeMirror mirror) {
    return mirror instanceof DeclaredType declared
        ? ((TypeElement) declared.asElement()).getQualifiedName().toString()
        : "";
  }
}
