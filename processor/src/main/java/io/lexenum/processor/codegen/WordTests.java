package io.lexenum.processor.codegen;

import com.palantir.javapoet.CodeBlock;
import io.lexenum.processor.regex.CodePointSet;
import io.lexenum.processor.spec.JavaText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the test that finds, in eight bytes at once, where a run of ASCII stops. */
final class WordTests {
  private static final CodePointSet LOWER = CodePointSet.range('a', 'z');
  private static final CodePointSet UPPER = CodePointSet.range('A', 'Z');

  /** With more ranges than this, one table look-up for each byte is faster. */
  private static final int MAX_RANGES = 5;

  private final Names names;
  final String word;

  WordTests(Names names) {
    this.names = names;
    word = names.fresh("word");
  }

  /** The bytes of the word that end a run, or null if that takes too many tests. */
  @Nullable CodeBlock stops(Run run) {
    CodePointSet passed =
        run.opener() < 0 ? run.set() : run.set().union(CodePointSet.of(run.opener()));
    List<CodeBlock> members = tests(passed);
    List<CodeBlock> stops = tests(CodePointSet.ASCII.minus(passed));
    if (members.isEmpty() || Math.min(members.size(), stops.size()) > MAX_RANGES) {
      return null;
    }
    if (members.size() < stops.size()) {
      stops.clear();
      stops.add(CodeBlock.of(members.size() == 1 ? "~$L" : "~($L)", join(members)));
    }
    if (run.opener() >= 0) {
      stops.add(
          CodeBlock.of(
              "($1T.is($2L, $3L) & $1T.before($4L, $5L, $6L))",
              Names.WORDS,
              word,
              JavaText.charLiteral(run.opener()),
              names.bytes,
              names.pos,
              JavaText.charLiteral(run.closer())));
    }
    return stops.isEmpty() ? CodeBlock.of("0") : join(stops);
  }

  private static CodeBlock join(List<CodeBlock> tests) {
    return CodeBlock.join(tests, tests.size() > 2 ? "\n| " : " | ");
  }

  /** One test for each range, where a range of letters may serve for both cases. */
  private List<CodeBlock> tests(CodePointSet set) {
    CodePointSet letters = set.intersect(LOWER);
    CodePointSet.Builder capitals = new CodePointSet.Builder();
    for (int i = 0; i < letters.rangeCount(); i++) {
      capitals.add(Character.toUpperCase(letters.first(i)), Character.toUpperCase(letters.last(i)));
    }
    CodePointSet others = set.minus(LOWER).minus(UPPER);
    boolean folds =
        set.intersect(UPPER).equals(capitals.build())
            && others.rangeCount() + letters.rangeCount() < set.rangeCount();
    List<CodeBlock> tests = new ArrayList<>();
    for (int i = 0; folds && i < letters.rangeCount(); i++) {
      tests.add(test("inAnyCase", letters.first(i), letters.last(i)));
    }
    CodePointSet rest = folds ? others : set;
    for (int i = 0; i < rest.rangeCount(); i++) {
      int first = rest.first(i);
      int last = rest.last(i);
      tests.add(
          first == last
              ? test("is", first)
              : first == 0 ? test("upTo", last) : test("in", first, last));
    }
    return tests;
  }

  private CodeBlock test(String method, int... characters) {
    StringBuilder arguments = new StringBuilder(word);
    for (int c : characters) {
      arguments.append(", ").append(JavaText.charLiteral(c));
    }
    return CodeBlock.of("$T.$L($L)", Names.WORDS, method, arguments);
  }
}
