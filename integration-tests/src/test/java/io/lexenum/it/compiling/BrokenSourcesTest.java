package io.lexenum.it.compiling;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import io.lexenum.it.support.Generated;
import io.lexenum.it.support.Javac;
import io.lexenum.it.support.Tokens;
import io.lexenum.processor.LexenumProcessor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sources as an IDE hands them over, and other processors at work beside ours. */
class BrokenSourcesTest {
  private static final JavaFileObject GOOD = Javac.source("Good", "enum Good { @Token(\"a\") A }");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "enum Kind { @Token(MISSING) A }",
        "enum Kind { @Token(Missing.DIGIT + \"+\") A }",
        "enum Kind { @Token(\"a\") @Token(MISSING) A }",
        "enum Kind { @Token A }",
        "enum Kind { @Token(1) A }",
        "enum Kind { @Token(null) A }",
        "enum Kind { @Token({\"a\", \"b\"}) A }",
        "enum Kind { @Token(value = \"a\", priority = \"high\") A }",
        "enum Kind { @Token(value = \"a\", priority = HIGH, skip = MAYBE) A }",
        "enum Kind { @Token(value = \"a\", modes = {MISSING, 1}) A }",
        "enum Kind { @Token(value = \"a\", colour = 1) A }",
        "enum Kind { @Token(\"a\".trim()) A }",
        "enum Kind { @Token(\"a\") A, @Token(\"b\") A }",
        "enum Kind { @Token.List(MISSING) A }",
        "enum Kind { @Lexicon @Missing @Token(\"a\") A }",
        "@Lexicon(name = MISSING) enum Kind { @Token(\"a\") A }",
        "@Token(\"a\") enum Kind { @Token(\"a\") A }",
        "enum Kind implements Missing { @Token(\"a\") A; Missing field; }",
        "enum Kind { @Token(value = \"a\", callback = \"f\") A; static void f(Missing<Kind> c) throws Absent {} }",
        "enum Kind { @Token(value = \"a\", callback = \"f\") A; static void f(Cursor<Missing> c) {} }",
        "enum Kind { @Token(\"a\") A, @Token( }",
        "enum Kind { @Token(\"a\") A } class Other { void f( { }"
      })
  void theCompileFailsWithErrorsAndNoCrash(String source) {
    List<String> errors = Javac.errors(Javac.compile(GOOD, Javac.source("Kind", source)));
    assertThat(errors).isNotEmpty();
    assertThat(String.join("\n", errors)).doesNotContainMatch("\\[Internal]|<error>");
  }

  @Test
  void anErrorInOneEnumDoesNotStopTheLexersOfOthers() {
    List<String> written = new ArrayList<>();
    Processor watching = watching(written::add);
    Compilation compilation =
        Compiler.javac()
            .withProcessors(watching)
            .compile(Javac.source("Bad", "enum Bad { @Token(\"(\") A }"), GOOD);
    assertThat(compilation.errors()).hasSize(1);
    assertThat(written).containsExactly("test.GoodLexer");
  }

  @Test
  void aFaultOfOursIsOneDiagnosticOnTheEnum() {
    Processor failing =
        watching(
            name -> {
              throw new IllegalStateException("injected");
            });
    Compilation compilation = Compiler.javac().withProcessors(failing).compile(GOOD);
    assertThat(compilation.errors()).hasSize(1);
    assertThat(compilation.errors().get(0).getLineNumber()).isEqualTo(2);
    assertThat(Javac.errors(compilation).get(0))
        .containsMatch("(?s)^\\[Internal] Lexenum failed on Good.*injected");
  }

  @Test
  void theTextOfJavacsPlaceholderIsAnOrdinaryPattern() {
    Tokens.check(Javac.lexer("enum Kind { @Literal(\"<error>\") TAG }"), "<error>", "TAG:<error>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@Token(Later.DIGIT + \"+\")",
        "@Token(value = \"[0-9]+\", priority = Later.HIGH)"
      })
  void constantsFromALaterRoundAreWaitedFor(String annotations) {
    Compilation compilation =
        Compiler.javac()
            .withProcessors(new LateConstants(), new LexenumProcessor())
            .compile(Javac.source("Kind", "enum Kind { " + annotations + " NUMBER }"));
    Tokens.check(new Generated(Javac.load(compilation), "test.KindLexer"), "42", "NUMBER:42");
  }

  @Test
  void exceptionsFromALaterRoundAreWaitedFor() {
    Compilation compilation =
        Compiler.javac()
            .withProcessors(new LateConstants(), new LexenumProcessor())
            .compile(
                withCallback("Direct", "static void f(Cursor<Direct> c) throws Later {}"),
                withCallback("Child", "static void f(Cursor<Child> c) throws Own {}"),
                withCallback("Bound", "static <E extends Later> void f(Cursor<?> c) throws E {}"),
                Javac.source("Own", "class Own extends Later {}"));
    ClassLoader loader = Javac.load(compilation);
    for (String name : List.of("Direct", "Child", "Bound")) {
      Tokens.check(new Generated(loader, "test." + name + "Lexer"), "a", "A:a");
    }
  }

  @Test
  void aSignatureIsJudgedOnceItsTypesExist() {
    Compilation compilation =
        Compiler.javac()
            .withProcessors(new LateConstants(), new LexenumProcessor())
            .compile(
                withCallback("Checked", "static void f(Cursor<Checked> c) throws Later.Bad {}"),
                withCallback("Other", "static void f(Cursor<Later> c) {}"),
                withCallback("Itself", "static void f(ItselfLexer lexer) {}"));
    String errors = String.join("\n", Javac.errors(compilation));
    assertThat(errors).contains("the callback f throws a checked exception");
    assertThat(errors).contains("must take one io.lexenum.runtime.Cursor<Other>");
    assertThat(errors).contains("must take one io.lexenum.runtime.Cursor<Itself>");
  }

  private static JavaFileObject withCallback(String name, String method) {
    return Javac.source(
        name, "enum " + name + " { @Token(value = \"a\", callback = \"f\") A; " + method + " }");
  }

  @Test
  void aLexerFromAnEarlierCompileIsCalledStale() {
    String earlier =
        Javac.generatedSource(Javac.compile(List.of(GOOD), "-proc:only"), "test.GoodLexer");
    JavaFileObject stale = JavaFileObjects.forSourceString("test.GoodLexer", earlier);
    String errors = String.join("\n", Javac.errors(Javac.compile(GOOD, stale)));
    assertThat(errors).containsMatch("(?s)GoodLexer.java is stale generated source.*Delete");
    assertThat(errors).doesNotContain("another");
  }

  /** The sources have the shape of kapt's stubs. */
  @Test
  void aKotlinCallbackGetsAdviceInKotlin() {
    JavaFileObject metadata =
        JavaFileObjects.forSourceString(
            "kotlin.Metadata", "package kotlin; public @interface Metadata {}");
    String stub =
        """
        @kotlin.Metadata enum Kind {
          @Token(value = "a", callback = "plain") A,
          @Token(value = "b", callback = "inner") B,
          @Token(value = "c", callback = "member") C,
          @Token(value = "d", callback = "absent") D;
          public static void inner$app(Cursor<Kind> cursor) {}
          public void member(Cursor<Kind> cursor) {}
          public static final class Companion { public void plain(Cursor<Kind> cursor) {} }
        }
        """;
    List<String> errors = Javac.errors(Javac.compile(metadata, Javac.source("Kind", stub)));
    assertThat(errors).hasSize(4);
    assertThat(errors.get(0)).contains("plain is not @JvmStatic");
    assertThat(errors.get(1)).contains("inner is internal");
    assertThat(errors.get(2)).contains("member is not in the companion object");
    assertThat(errors.get(3)).contains("has no function \"absent\"");
    for (String error : errors) {
      assertThat(error)
          .containsMatch("public function .*: @JvmStatic fun \\w+\\(cursor: Cursor<Kind>\\)");
    }
  }

  /** Writes a class in each of two rounds. The second has the constants and the exceptions. */
  private static final class LateConstants extends AbstractProcessor {
    private final Deque<String> classes = new ArrayDeque<>(List.of("Early", "Later"));

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (!classes.isEmpty()) {
        try (Writer out =
            processingEnv.getFiler().createSourceFile("test." + classes.peek()).openWriter()) {
          out.write(
              "package test; class "
                  + classes.pop()
                  + " extends RuntimeException { static class Bad extends Exception {}"
                  + " static final String DIGIT = \"[0-9]\"; static final int HIGH = 1; }");
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }

  /** Our processor, with a listener that hears of each source file before it is made. */
  private static Processor watching(Consumer<String> listener) {
    Processor real = new LexenumProcessor();
    return proxy(
        Processor.class,
        (self, method, arguments) ->
            method.invoke(
                real,
                method.getName().equals("init")
                    ? new Object[] {watching((ProcessingEnvironment) arguments[0], listener)}
                    : arguments));
  }

  private static ProcessingEnvironment watching(
      ProcessingEnvironment real, Consumer<String> listener) {
    Filer filer =
        proxy(
            Filer.class,
            (self, method, arguments) -> {
              listener.accept(arguments[0].toString());
              return method.invoke(real.getFiler(), arguments);
            });
    return proxy(
        ProcessingEnvironment.class,
        (self, method, arguments) ->
            method.getName().equals("getFiler") ? filer : method.invoke(real, arguments));
  }

  private static <T> T proxy(Class<T> type, java.lang.reflect.InvocationHandler handler) {
    return type.cast(
        Proxy.newProxyInstance(
            BrokenSourcesTest.class.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
