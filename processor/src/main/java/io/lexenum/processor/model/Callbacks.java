package io.lexenum.processor.model;

import io.lexenum.processor.diagnostics.CallbackErrors;
import io.lexenum.processor.diagnostics.CallbackErrors.Fault;
import io.lexenum.processor.diagnostics.CallbackErrors.Role;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Finds out whether a callback or a guard is a method that the lexer can call. */
final class Callbacks {
  private static final String CURSOR = "io.lexenum.runtime.Cursor";

  private final TypeElement type;
  private final Elements elements;
  private final Types types;
  private final boolean lastRound;

  Callbacks(TypeElement type, ProcessingEnvironment environment, boolean lastRound) {
    this.type = type;
    this.lastRound = lastRound;
    elements = environment.getElementUtils();
    types = environment.getTypeUtils();
  }

  /**
   * What is wrong with it, or null.
   *
   * @throws Annotations.UnresolvedException if that depends on a type that may yet be generated
   */
  @Nullable String check(String callback, Role role) {
    Fault fault = Fault.MISSING;
    boolean waits = false;
    List<String> usable = new ArrayList<>();
    for (ExecutableElement method : methodsOf(type)) {
      Fault found = faultOf(method, role);
      if (method.getSimpleName().contentEquals(callback)) {
        if (found == null && !throwsUnresolved(method)) {
          return null;
        }
        // In the end a wrong signature is reported even so: it may name the lexer itself.
        waits |= found == null || (!lastRound && isUnresolved(method));
        fault = found == null ? fault : found;
      } else if (found == null) {
        usable.add(method.getSimpleName().toString());
      }
    }
    if (waits) {
      throw new Annotations.UnresolvedException();
    }
    boolean kotlin = Annotations.find(type, "kotlin.Metadata") != null;
    return new CallbackErrors(type.getSimpleName().toString(), kotlin, role)
        .describe(
            callback, kotlin && fault == Fault.MISSING ? kotlinFault(callback) : fault, usable);
  }

  /** Looks where kapt's stubs put a function that is not public and {@code @JvmStatic}. */
  private Fault kotlinFault(String callback) {
    List<ExecutableElement> methods = new ArrayList<>(methodsOf(type));
    for (TypeElement nested : ElementFilter.typesIn(type.getEnclosedElements())) {
      methods.addAll(methodsOf(nested));
    }
    for (ExecutableElement method : methods) {
      String name = method.getSimpleName().toString();
      if (name.startsWith(callback + "$")) {
        return Fault.INTERNAL;
      }
      if (name.equals(callback)) {
        return method.getModifiers().contains(Modifier.PRIVATE)
            ? Fault.PRIVATE
            : Fault.NOT_JVM_STATIC;
      }
    }
    return Fault.MISSING;
  }

  private static List<ExecutableElement> methodsOf(TypeElement owner) {
    return ElementFilter.methodsIn(owner.getEnclosedElements());
  }

  private @Nullable Fault faultOf(ExecutableElement method, Role role) {
    if (!method.getModifiers().contains(Modifier.STATIC)) {
      return Fault.NOT_STATIC;
    }
    if (method.getModifiers().contains(Modifier.PRIVATE)) {
      return Fault.PRIVATE;
    }
    if (method.getParameters().size() != 1 || !isCursor(method.getParameters().get(0).asType())) {
      return Fault.WRONG_PARAMETERS;
    }
    if (method.getReturnType().getKind()
        != (role == Role.GUARD ? TypeKind.BOOLEAN : TypeKind.VOID)) {
      return Fault.WRONG_RESULT;
    }
    for (TypeMirror thrown : method.getThrownTypes()) {
      if (!hasUnresolvedAncestry(thrown) && !isUnchecked(thrown)) {
        return Fault.THROWS_CHECKED;
      }
    }
    return null;
  }

  private boolean isCursor(TypeMirror parameter) {
    if (!(parameter instanceof DeclaredType cursor)
        || !Annotations.nameOf(cursor).equals(CURSOR)
        || cursor.getTypeArguments().size() != 1) {
      return false;
    }
    TypeMirror argument = cursor.getTypeArguments().get(0);
    return argument instanceof WildcardType any
        ? any.getExtendsBound() == null && any.getSuperBound() == null
        : type.getQualifiedName().contentEquals(Annotations.nameOf(argument));
  }

  private boolean isUnchecked(TypeMirror thrown) {
    return types.isSubtype(thrown, elements.getTypeElement("java.lang.RuntimeException").asType())
        || types.isSubtype(thrown, elements.getTypeElement("java.lang.Error").asType());
  }

  private static boolean isUnresolved(ExecutableElement method) {
    boolean unresolved = throwsUnresolved(method) || isUnresolved(method.getReturnType());
    for (VariableElement parameter : method.getParameters()) {
      unresolved |= isUnresolved(parameter.asType());
    }
    return unresolved;
  }

  private static boolean isUnresolved(@Nullable TypeMirror mirror) {
    if (mirror == null) {
      return false;
    }
    return switch (mirror.getKind()) {
      case ERROR -> true;
      case ARRAY -> isUnresolved(((ArrayType) mirror).getComponentType());
      case WILDCARD ->
          isUnresolved(((WildcardType) mirror).getExtendsBound())
              || isUnresolved(((WildcardType) mirror).getSuperBound());
      case DECLARED ->
          ((DeclaredType) mirror).getTypeArguments().stream().anyMatch(it -> isUnresolved(it));
      default -> false;
    };
  }

  private static boolean throwsUnresolved(ExecutableElement method) {
    for (TypeMirror thrown : method.getThrownTypes()) {
      if (hasUnresolvedAncestry(thrown)) {
        return true;
      }
    }
    return false;
  }

  /** Whether an exception, or a class that it extends, does not exist yet. */
  private static boolean hasUnresolvedAncestry(TypeMirror thrown) {
    return switch (thrown.getKind()) {
      case ERROR -> true;
      case TYPEVAR -> hasUnresolvedAncestry(((TypeVariable) thrown).getUpperBound());
      case DECLARED ->
          hasUnresolvedAncestry(
              ((TypeElement) ((DeclaredType) thrown).asElement()).getSuperclass());
      default -> false;
    };
  }
}
