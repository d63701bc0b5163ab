package io.lexenum.builds;

import static com.google.common.truth.Truth.assertThat;
import static io.lexenum.builds.Project.ANNOTATIONS;
import static io.lexenum.builds.Project.RUNTIME;
import static io.lexenum.builds.Project.concat;
import static io.lexenum.builds.Project.jar;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the jars to the signatures in src/released-api, which has a folder for each release.
 * .ci/freeze writes them. Never change or remove one.
 */
class ReleasedApiTest {
  private static final Path SIGNATURES = Path.of("src/released-api");

  /** The release that is edited, to show that the comparison finds breaks. */
  private static final Path EDITED = SIGNATURES.resolve("dd5135b");

  @TempDir static Path folder;
  private static String released;

  @BeforeAll
  static void compileRelease() throws IOException {
    released = compile(EDITED, UnaryOperator.identity());
  }

  static List<Path> releases() throws IOException {
    try (Stream<Path> folders = Files.list(SIGNATURES)) {
      return folders.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void jarsAreCompatibleInBinaryAndSource(Path release) throws Exception {
    String signatures = compile(release, UnaryOperator.identity());
    assertThat(
            ApiBreaks.between(
                List.of(signatures), List.of(ANNOTATIONS, RUNTIME, jar("lexenum-antlr"))))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public final K peek()        | final K peek()                | Lexer.peek: METHOD_LESS_ACCESSIBLE
          void leaveMode() {}          | void leave() {}               | Lexer.leaveMode: METHOD_REMOVED
          String... packed             | String packed                 | Keywords.new: CONSTRUCTOR_REMOVED
          long breakOffset()           | int breakOffset()             | breakOffset: METHOD_RETURN_TYPE_CHANGED
          TokenMapping<K> build()      | TokenMapping<?> build()       | build: TYPE_ARGUMENTS_CHANGED
          Lexer<K> maxTokenLength      | final Lexer<K> maxTokenLength | maxTokenLength: METHOD_NOW_FINAL
          ' implements TokenSource'    | ''                            | TokenSource: INTERFACE_REMOVED
          extends RuntimeException     | extends Exception             | LexException: CLASS_NOW_CHECKED_EXCEPTION
          public final class TextFiles | final class TextFiles         | TextFiles: CLASS_LESS_ACCESSIBLE
          final void leaveMode() {}    | abstract void more();         | Lexer.more: REQUIRED_MEMBER_ADDED
          int priority() default 0;    | int priority();               | Token.priority: DEFAULT_CHANGED
          String value();              | String value(); int more();   | Token.more: REQUIRED_MEMBER_ADDED
          ElementType.TYPE             | ElementType.FIELD             | Lexicon: TARGET_REMOVED
          @Repeatable(Token.List.class)| ''                            | Token: NO_LONGER_REPEATABLE
          """)
  void breakIsCaught(String text, String replacement, String expected) throws Exception {
    assertThat(String.join("\n", breaksAfter(text, replacement))).contains(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          String value();     | String value(); int more() default 0;
          void leaveMode() {} | void leaveMode() {} public final void more() {}
          """)
  void additionIsAllowed(String text, String replacement) throws Exception {
    assertThat(breaksAfter(text, replacement)).isEmpty();
  }

  private static List<String> breaksAfter(String text, String replacement) throws Exception {
    String changed = compile(EDITED, source -> source.replace(text, replacement));
    assertThat(Jars.read(changed).equals(Jars.read(released))).isFalse();
    return ApiBreaks.between(List.of(released), List.of(changed));
  }

  /** Gives the path of a jar. */
  private static String compile(Path release, UnaryOperator<String> edit) throws IOException {
    Path work = Files.createTempDirectory(folder, "api");
    String classes = work.resolve("classes").toString();
    List<String> javac =
        concat(
            List.of("--release", "11", "-proc:none", "-cp", jar("antlr4-runtime"), "-d", classes));
    try (Stream<Path> files = Files.walk(release)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = work.resolve(file.getFileName());
        javac.add(Files.writeString(copy, edit.apply(Files.readString(file))).toString());
      }
    }
    runTool("javac", javac);
    String jar = work.resolve("api.jar").toString();
    runTool("jar", List.of("cf", jar, "-C", classes, "."));
    return jar;
  }

  private static void runTool(String name, List<String> arguments) {
    ToolProvider tool = ToolProvider.findFirst(name).orElseThrow();
    assertThat(tool.run(System.out, System.err, arguments.toArray(String[]::new))).isEqualTo(0);
  }
}
