package io.lexenum.it.support;

import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import io.lexenum.processor.LexenumProcessor;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** Compiles sources with the processor, as strictly as a user might, and loads the result. */
public final class Javac {
  public static final String HEADER =
      "package test; import io.lexenum.annotation.*; import io.lexenum.runtime.*;\n";

  private Javac() {}

  /** A file in the package {@code test}, with Lexenum's packages imported on its first line. */
  public static JavaFileObject source(String name, String body) {
    return JavaFileObjects.forSourceString("test." + name, HEADER + body);
  }

  public static Compilation compile(JavaFileObject... sources) {
    return compile(List.of(sources));
  }

  public static Compilation compile(List<JavaFileObject> sources, String... moreOptions) {
    List<String> options =
        new ArrayList<>(
            List.of(
                "--release",
                "8",
                "-Xlint:all,-options,-classfile,-path",
                "-Werror",
                "-Xmaxerrs",
                "10000"));
    options.addAll(List.of(moreOptions));
    return Compiler.javac()
        .withProcessors(new LexenumProcessor())
        .withOptions(options)
        .compile(sources);
  }

  /** The errors and warnings of a compile that stops after the processor. */
  public static List<Diagnostic<? extends JavaFileObject>> check(List<JavaFileObject> sources) {
    return Compiler.javac()
        .withProcessors(new LexenumProcessor())
        .withOptions("-proc:only", "-Xmaxerrs", "10000", "-Xmaxwarns", "10000")
        .compile(sources)
        .diagnostics();
  }

  /** Compiles one enum called {@code Kind}. */
  public static Generated lexer(String body) {
    return new Generated(load(compile(source("Kind", body))), "test.KindLexer");
  }

  public static List<String> errors(Compilation compilation) {
    return compilation.errors().stream().map(error -> error.getMessage(Locale.ROOT)).toList();
  }

  public static String generatedSource(Compilation compilation, String name) {
    try {
      return compilation.generatedSourceFile(name).orElseThrow().getCharContent(true).toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The class files by binary name. The compilation must have succeeded. */
  public static Map<String, byte[]> classFiles(Compilation compilation) {
    assertWithMessage("%s", compilation.diagnostics())
        .that(compilation.status())
        .isEqualTo(Compilation.Status.SUCCESS);
    Map<String, byte[]> classes = new TreeMap<>();
    for (JavaFileObject file : compilation.generatedFiles()) {
      if (file.getKind() == JavaFileObject.Kind.CLASS) {
        try (InputStream in = file.openInputStream()) {
          String name =
              file.getName().replaceAll("^/CLASS_OUTPUT/|\\.class$", "").replace('/', '.');
          classes.put(name, in.readAllBytes());
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
    return classes;
  }

  /** Loads the classes, and holds every one that a test loads to the limit on method size. */
  public static ClassLoader load(Compilation compilation) {
    Map<String, byte[]> classes = classFiles(compilation);
    classes.forEach(MethodSizes::check);
    return new ClassLoader(Javac.class.getClassLoader()) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] bytes = classes.get(name);
        if (bytes == null) {
          throw new ClassNotFoundException(name);
        }
        return defineClass(name, bytes, 0, bytes.length);
      }
    };
  }
}
