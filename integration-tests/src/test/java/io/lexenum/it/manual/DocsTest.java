package io.lexenum.it.manual;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.testing.compile.Compilation;
import io.lexenum.it.support.DocBlock;
import io.lexenum.it.support.Javac;
import io.lexenum.it.support.Manual;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Compiles the Java blocks of each page together, and runs those that are statements. A text block
 * right after one is what it prints or, if it starts with a tag, the message that it gets alone.
 */
class DocsTest {
  private static final String WORD = "enum Word { @Token(\"[a-z]+\") WORD }";
  private static final String PRINT = "System.out.println(new WordLexer(\"a\").next());";
  private static final String EMPTY = "enum Word { @Token(\"a*\") WORD }";

  @TestFactory
  List<DynamicTest> pages() throws IOException {
    assertThat(Manual.pages().size()).isAtLeast(10);
    return Manual.pages().stream()
        .map(page -> dynamicTest(page.toString(), () -> check(page, Files.readString(page))))
        .toList();
  }

  @Test
  void wrongOutputIsCaught() throws Exception {
    String page = fence("java", WORD) + fence("java", PRINT);
    check(Path.of("right.md"), page + fence("text", "WORD"));
    assertCaught(page + fence("text", "NAME"));
  }

  @Test
  void wrongErrorIsCaught() throws Exception {
    String error = Javac.errors(Javac.compile(Javac.source("Word", EMPTY))).get(0);
    check(Path.of("right.md"), fence("java", WORD) + fence("java", EMPTY) + fence("text", error));
    assertCaught(fence("java", EMPTY) + fence("text", error + " More."));
    assertCaught(fence("java", WORD) + fence("text", error));
  }

  @Test
  void errorsAndWarningsAreCaught() {
    assertCaught(fence("java", PRINT));
    assertCaught(fence("java", "List raw = new ArrayList();"));
    assertCaught(fence("java", WORD + PRINT));
  }

  private static void assertCaught(String markdown) {
    assertThrows(AssertionError.class, () -> check(Path.of("wrong.md"), markdown));
  }

  private static String fence(String language, String text) {
    return "```" + language + "\n" + text + "\n```\n\n";
  }

  private static void check(Path page, String markdown) throws Exception {
    List<JavaFileObject> sources = new ArrayList<>();
    List<DocBlock> runnable = new ArrayList<>();
    for (DocBlock block : DocBlock.allIn(markdown)) {
      if (block.mustFail()) {
        assertWithMessage("the errors of %s:%s", page, block.line())
            .that(withoutMargin(String.join("\n", messages(block))))
            .isEqualTo(withoutMargin(block.shown()));
      } else {
        sources.addAll(block.sources());
        if (block.isStatements()) {
          runnable.add(block);
        }
      }
    }
    if (sources.isEmpty()) {
      return;
    }
    ClassLoader classes = Javac.load(compile(sources));
    for (DocBlock block : runnable) {
      String printed = run(classes.loadClass("test." + block.wrapper()));
      if (block.shown() != null) {
        assertWithMessage("the output of %s:%s", page, block.line())
            .that(DocBlock.unindent(printed))
            .isEqualTo(block.shown());
      }
    }
  }

  private static List<String> messages(DocBlock block) throws IOException {
    return Javac.check(block.sources()).stream().map(it -> it.getMessage(Locale.ROOT)).toList();
  }

  private static Compilation compile(List<JavaFileObject> sources) {
    return Javac.compile(sources, "--release", "17");
  }

  /** Drops the margin that javac gives a message after its first line, which a page may omit. */
  private static String withoutMargin(String errors) {
    List<String> messages = new ArrayList<>();
    for (String message : errors.split("\n+(?=\\[[A-Z]\\w+] )", -1)) {
      int firstLine = message.indexOf('\n') + 1;
      messages.add(
          message.substring(0, firstLine) + DocBlock.unindent(message.substring(firstLine)));
    }
    return String.join("\n", messages);
  }

  private static String run(Class<?> wrapper) throws ReflectiveOperationException {
    PrintStream original = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      wrapper.getMethod("run").invoke(null);
    } finally {
      System.setOut(original);
    }
    return printed.toString(UTF_8);
  }
}
