package io.lexenum.migrate.antlr;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.reflect.Member;
import java.net.URI;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Name;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.antlr.v4.runtime.Lexer;
import org.jspecify.annotations.Nullable;

/** Tells, with javac's parser, the code that cannot reach the lexer unless a rule calls it. */
final class IdleCode {
  private IdleCode() {}

  /** Only a package and imports. */
  static boolean isHeader(String code) {
    CompilationUnitTree unit = parse(code);
    return unit != null && unit.getTypeDecls().isEmpty();
  }

  /** Only methods that override nothing, and fields whose values are made without the lexer. */
  static boolean areMembers(String code) {
    CompilationUnitTree unit = parse("class Members {" + code + "\n}");
    return unit != null
        && unit.getTypeDecls().size() == 1
        && unit.getTypeDecls().get(0) instanceof ClassTree type
        && type.getMembers().stream().allMatch(IdleCode::isIdle);
  }

  private static boolean isIdle(Tree member) {
    if (member instanceof MethodTree method) {
      // An annotation may say that it overrides a method of another version of ANTLR.
      return method.getReturnType() != null
          && method.getModifiers().getAnnotations().stream()
              .noneMatch(it -> it.toString().contains("Override"))
          && !isInherited(method.getName());
    }
    return member instanceof VariableTree field
        && !isInherited(field.getName())
        && (field.getInitializer() == null || isPlainValue(field.getInitializer()));
  }

  private static boolean isPlainValue(ExpressionTree value) {
    if (value instanceof NewClassTree creation) {
      return creation.getClassBody() == null
          && creation.getEnclosingExpression() == null
          && creation.getArguments().stream().allMatch(IdleCode::isPlainValue);
    }
    return value instanceof LiteralTree
        || (value instanceof UnaryTree unary && isPlainValue(unary.getExpression()));
  }

  private static boolean isInherited(Name name) {
    return Stream.<Class<?>>iterate(Lexer.class, type -> type != null, Class::getSuperclass)
        .<Member[]>flatMap(type -> Stream.of(type.getDeclaredMethods(), type.getDeclaredFields()))
        .flatMap(Stream::of)
        .anyMatch(member -> name.contentEquals(member.getName()));
  }

  /** Null if it is not Java. */
  private static @Nullable CompilationUnitTree parse(String source) {
    JavaFileObject file =
        new SimpleJavaFileObject(URI.create("string:///Members.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return source;
          }
        };
    DiagnosticCollector<JavaFileObject> messages = new DiagnosticCollector<>();
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(
                    Writer.nullWriter(),
                    null,
                    messages,
                    List.of("-proc:none"),
                    null,
                    List.of(file));
    try {
      CompilationUnitTree unit = task.parse().iterator().next();
      return messages.getDiagnostics().stream()
              .anyMatch(it -> it.getKind() == Diagnostic.Kind.ERROR)
          ? null
          : unit;
    } catch (IllegalStateException e) {
      return null; // Javac's own failure, as when the code nests too deeply for its stack.
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
