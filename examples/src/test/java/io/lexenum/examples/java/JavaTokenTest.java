package io.lexenum.examples.java;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.lexenum.examples.Span;
import io.lexenum.runtime.LexException;
import io.lexenum.runtime.Lexeme;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JavaTokenTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "0 00 0_7 1__0L 0xFFl 0XA_b 0b1_0 0B1L 1. .5 1.e3 1e-3f 1_0.0_1E+1_0D 09.5 1f 1.f 1..2",
        "0x1p3 0x1.p-3f 0x.8P+1d 0xA.Bp1_0 0xFFf 0x1e+2",
        "'a' '\\'' '\\\\' '\"' '\\0' '\\377' '\\u00e9' '\\s' 'é'",
        "\"\" \"\\\"\" \"\\\\\" \"/* no */ // comment\" \"😀\u2028\"",
        "\"\"\"\n\"\"\" \"\"\" \t\r\n a \" \"\" \\\"\"\" \\\n b\\\\\"\"\"+\"\"",
        "/**/ a /***/ b /*/ */ c /* /* */ d // e\rf // g\u2028h\r\ni // no final line break",
        "größe 变量 𝒳y $ _ _a €uro e\u0301 a\u200Db ints int1 Int record non-sealed",
        "a>>>=b>>=c>>>d>>e>=f<<=g<<h->i::j...k.l+++m---n&&&o|||p!==q^=r%=s*=t/=u&=v|=w+=x-=~y?@z",
        "goto const strictfp native transient volatile assert\fsynchronized"
      })
  void agreesWithJavacOnTrickyText(String source) throws Exception {
    assertThat(difference(source, JavacScanner.scan(source))).isEmpty();
  }

  @Test
  void agreesWithJavacOnThisProject() throws Exception {
    List<Path> files = new ArrayList<>();
    for (String module : List.of("annotations", "runtime", "processor", "examples")) {
      files.addAll(sourcesUnder(Path.of("..", module, "src")));
    }
    compare(files);
  }

  @Test
  @EnabledIfSystemProperty(named = "src.zip", matches = ".+")
  void agreesWithJavacOnJavaBase() throws Exception {
    try (FileSystem zip = FileSystems.newFileSystem(Path.of(System.getProperty("src.zip")))) {
      System.out.println("java.base: " + compare(sourcesUnder(zip.getPath("java.base"))));
    }
  }

  @Test
  void returnsComments() {
    assertThat(JavaTokenLexer.tokenize("/* a */ /** b **/// c\r\n").stream().map(Lexeme::text))
        .containsExactly("/* a */", "/** b **/", "// c")
        .inOrder();
  }

  @Test
  void refusesAUnicodeEscapeInAName() {
    LexException error =
        assertThrows(LexException.class, () -> JavaTokenLexer.tokenize("caf\\u00e9"));
    assertThat(error.column()).isEqualTo(4);
  }

  @Test
  void leavesAUnicodeEscapeInACommentAlone() {
    assertThat(JavaTokenLexer.tokenize("// \\u000a x").stream().map(Lexeme::kind))
        .containsExactly(JavaToken.LINE_COMMENT);
  }

  @Test
  void fallsBackFromAnUnclosedComment() {
    assertThat(JavaTokenLexer.tokenize("/* a").stream().map(Lexeme::kind))
        .containsExactly(JavaToken.SLASH, JavaToken.STAR, JavaToken.IDENT)
        .inOrder();
  }

  @Test
  void reportsAnUnclosedStringAsThat() {
    LexException error =
        assertThrows(LexException.class, () -> JavaTokenLexer.tokenize("s = \"a\n"));
    assertThat(error.unfinished()).isEqualTo(JavaToken.STRING_LIT);
  }

  private static List<Path> sourcesUnder(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".java")).sorted().toList();
    }
  }

  private static String compare(List<Path> files) throws Exception {
    assertThat(files).isNotEmpty();
    List<String> differences = new ArrayList<>();
    long tokens = 0;
    for (Path file : files) {
      String source = Files.readString(file);
      List<Span<JavaToken>> expected = JavacScanner.scan(source);
      tokens += expected.size();
      String difference = difference(source, expected);
      if (!difference.isEmpty()) {
        differences.add(file + ": " + difference);
      }
    }
    String counts = files.size() + " files, " + tokens + " tokens";
    assertWithMessage(counts).that(differences).isEmpty();
    return counts;
  }

  private static String difference(String source, List<Span<JavaToken>> expected) {
    try {
      List<Span<JavaToken>> fromChars = Span.ofChars(new JavaTokenLexer(source));
      List<Span<JavaToken>> fromBytes = Span.ofUtf8(source, JavaTokenLexer::ofUtf8);
      if (!fromBytes.equals(fromChars)) {
        return "from UTF-8, " + Span.firstDifference(fromChars, fromBytes);
      }
      fromChars.removeIf(
          span -> span.kind() == JavaToken.LINE_COMMENT || span.kind() == JavaToken.BLOCK_COMMENT);
      return Span.firstDifference(expected, fromChars);
    } catch (LexException e) {
      return e.getMessage();
    }
  }
}
