package io.lexenum.it.support;

import com.google.testing.compile.JavaFileObjects;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/**
 * A block of Java in a Markdown page.
 *
 * @param line where its fence opens
 * @param code top-level types or bare statements, after any imports
 * @param shown the text block that directly follows it, if any
 */
public record DocBlock(int line, String code, @Nullable String shown) {
  private static final String IMPLIED_IMPORTS =
      "import java.util.*; import java.io.*; import java.nio.file.*;\n";
  private static final Pattern FENCED =
      Pattern.compile("(?ms)^ *```java *\n(.*?)^ *``` *$(?:\\s*^ *```text *\n(.*?)^ *``` *$)?");
  private static final Pattern IMPORT = Pattern.compile("(?m)^import [^;]+;");
  private static final Pattern COMMENT = Pattern.compile("(?s)//[^\n]*|/\\*.*?\\*/");
  private static final Pattern TYPE =
      Pattern.compile("\\s*(@|((public|final|abstract|sealed) )*(enum|class|interface|record) )");
  private static final Pattern TAG = Pattern.compile("\\[[A-Z][a-z]+([A-Z][a-z]+)*] ");

  public static List<DocBlock> allIn(String markdown) {
    String page = markdown.replace("\r\n", "\n");
    List<DocBlock> blocks = new ArrayList<>();
    for (Matcher block = FENCED.matcher(page); block.find(); ) {
      int line = (int) page.substring(0, block.start()).lines().count() + 1;
      String shown = block.group(2) == null ? null : unindent(block.group(2));
      blocks.add(new DocBlock(line, unindent(block.group(1)), shown));
    }
    return blocks;
  }

  /** A block in a list item is indented as a whole. */
  public static String unindent(String text) {
    return text.stripTrailing().stripIndent();
  }

  public boolean mustFail() {
    return shown != null && TAG.matcher(shown).lookingAt();
  }

  public boolean isStatements() {
    return !TYPE.matcher(COMMENT.matcher(body()).replaceAll("")).lookingAt();
  }

  /** The class whose method {@code run} holds the statements. */
  public String wrapper() {
    return "BlockAtLine" + line;
  }

  /** One file for each type, since javac warns of a type that is used outside another's file. */
  public List<JavaFileObject> sources() throws IOException {
    String imports =
        IMPORT.matcher(code).results().map(MatchResult::group).collect(Collectors.joining())
            + IMPLIED_IMPORTS;
    String types =
        isStatements()
            ? "public class %s { public static void run() throws Exception {%n%s%n}}"
                .formatted(wrapper(), body())
            : body();
    List<JavaFileObject> whole = List.of(JavaFileObjects.forSourceString(wrapper(), types));
    List<String> syntaxErrors = new ArrayList<>();
    JavacTask parser =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(
                    null,
                    null,
                    error -> syntaxErrors.add(error.toString()),
                    List.of("-proc:none"),
                    null,
                    whole);
    CompilationUnitTree unit = parser.parse().iterator().next();
    if (!syntaxErrors.isEmpty()) {
      throw new AssertionError("Neither types nor statements: " + syntaxErrors);
    }
    SourcePositions positions = Trees.instance(parser).getSourcePositions();
    List<JavaFileObject> files = new ArrayList<>();
    for (Tree tree : unit.getTypeDecls()) {
      if (tree instanceof ClassTree type) {
        int start = (int) positions.getStartPosition(unit, type);
        int end = (int) positions.getEndPosition(unit, type);
        files.add(
            Javac.source(type.getSimpleName().toString(), imports + types.substring(start, end)));
      }
    }
    return files;
  }

  private String body() {
    return IMPORT.matcher(code).replaceAll("");
  }
}
