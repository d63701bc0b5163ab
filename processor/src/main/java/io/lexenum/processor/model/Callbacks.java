package io.lexenum.processor.model;

import io.lexenum.processor.diagnostics.ModeChecker;
import io.lexenum.processor.diagnostics.Spelling;
import io.lexenum.processor.spec.JavaText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Checks that a callback is a method that the lexer can call. */
final class Callbacks {
  private static final String CURSOR = "io.lexenum.runtime.Cursor";

  private final TypeElement type;
  private final Elements elements;
  private final Types types;

  Callbacks(TypeElement type, ProcessingEnvironment environment) {
    this.type = type;
    elements = environment.getElementUtils();
    types = environment.getTypeUtils();
  }

  /** What is wrong with it, if anything. */
  Optional<String> check(String constant, String callback) {
    String fault = null;
    List<String> staticMethods = new ArrayList<>();
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      if (method.getSimpleName().contentEquals(callback)) {
        fault = faultOf(method);
        if (fault == null) {
          return Optional.empty();
        }
      } else if (faultOf(method) == null) {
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

  private @Nullable String faultOf(ExecutableElement method) {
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

  private boolean isUnchecked(TypeMirror thrown) {
    return types.isSubtype(thrown, elements.getTypeElement("java.lang.RuntimeException").asType())
        || types.isSubtype(thrown, elements.getTypeElement("java.lang.Error").asType());
  }

  private static String nameOf(TypeMirror mirror) {
    return mirror instanceof DeclaredType declared
        ? ((TypeElement) declared.asElement()).getQualifiedName().toString()
        : "";
  }
}
