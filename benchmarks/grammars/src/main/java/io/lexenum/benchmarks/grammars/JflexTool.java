package io.lexenum.benchmarks.grammars;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jflex.core.OptionUtils;
import jflex.generator.LexGenerator;
import jflex.logging.Out;

/**
 * JFlex's side of a {@link DropInContest}. Each text gets a new scanner. If the class {@code X}
 * needs more than a reader, {@code XMaker.java} beside the specification is a {@code
 * Function<Reader, Object>} that makes one.
 */
final class JflexTool implements DropInContest.Tool {
  private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package\\s+([\\w.]+)");
  private static final Pattern SCANNING_METHOD =
      Pattern.compile("(\\w+)\\(\\) throws java\\.io\\.IOException[^{;]*\\{\\s+int zzInput;");

  /** It is in the scanner's package, since that need not be public. */
  private static final String LOOP =
      """
      %1$s
      public class ScannerLoop implements java.util.function.ToLongFunction<String> {
        /** So that the JIT cannot leave out the making of a token. */
        public Object last;

        private int take(int token) {
          return token;
        }

        private int take(Object token) {
          last = token;
          return token == null ? 0 : 1;
        }

        public long applyAsLong(String text) {
          try {
            java.io.Reader reader = new java.io.StringReader(text);
            %2$s scanner = %3$s;
            long sum = 0;
            do {
              sum = sum * 31 + take(scanner.%4$s()) + ((long) scanner.yylength() << 10);
            } while (!scanner.yyatEOF());
            return sum;
          } catch (Exception | Error e) {
            throw new IllegalArgumentException(e);
          }
        }
      }
      """;

  @Override
  public void generate(Path grammar, Path peer, Path ours) throws IOException {
    Out.setOutputStream(OutputStream.nullOutputStream());
    OptionUtils.setDefaultOptions();
    OptionUtils.setEncoding("UTF-8");
    OptionUtils.setDir(peer.toFile());
    Path generated = Path.of(new LexGenerator(grammar.toFile()).generate());
    String source = Files.readString(generated);
    String name = String.valueOf(generated.getFileName()).replace(".java", "");
    Matcher declared = PACKAGE.matcher(source);
    String inPackage = declared.find() ? declared.group(1) : "";
    Path maker = grammar.resolveSibling(name + "Maker.java");
    String loop =
        LOOP.formatted(
            inPackage.isEmpty() ? "" : "package " + inPackage + ";",
            name,
            (Files.exists(maker) ? "(%1$s) new %1$sMaker().apply(reader)" : "new %s(reader)")
                .formatted(name),
            SCANNING_METHOD.matcher(source).results().findFirst().orElseThrow().group(1));
    for (Path side : List.of(peer, ours)) {
      Files.writeString(side.resolve("ScannerLoop.java"), loop);
      Files.writeString(
          side.resolve(DropInContest.PASS + ".java"),
          "public class %s extends %sScannerLoop {}"
              .formatted(DropInContest.PASS, inPackage.isEmpty() ? "" : inPackage + "."));
      if (Files.exists(maker)) {
        Files.write(side.resolve(name + "Maker.java"), Files.readAllBytes(maker));
      }
    }
  }
}
