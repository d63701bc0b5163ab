package io.lexenum.processor.codegen.emit;

import com.palantir.javapoet.CodeBlock;
import io.lexenum.processor.codegen.plan.Run;
import io.lexenum.processor.codegen.plan.WindowCodes;
import io.lexenum.processor.regex.CodePointSet;
import io.lexenum.processor.spec.JavaText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the expressions that find, in eight bytes at once, where a run stops. */
final class StopExpressions {
  private static final CodePointSet LOWER = CodePointSet.range('a', 'z');
  private static final CodePointSet UPPER = CodePointSet.range('A', 'Z');

  /** With more ranges than these, one table look-up for each byte is faster. */
  private static final int MAX_ASCII_RANGES = 5;

  private static final int MAX_WIDE_RANGES = 4;

  private final Names names;
  private final WindowCodes codes;
  private final String word;
  private final String low;

  StopExpressions(Names names, WindowCodes codes) {
    this.names = names;
    this.codes = codes;
    word = names.fresh("word");
    low = names.fresh("low");
  }

  /** Statements that read a word and find its stops, or null if that takes too many tests. */
  @Nullable CodeBlock declareStops(String variable, Run run) {
    boolean wide = WindowCodes.isWide(run.set());
    CodeBlock asciiStops = asciiStops(run, wide ? low : word);
    CodeBlock wideStops = wide ? wideStops(run.set()) : CodeBlock.of("");
    if (asciiStops == null || wideStops == null || run.set().isEmpty()) {
      return null;
    }
    CodeBlock.Builder code = CodeBlock.builder();
    code.add("long $L = $T.at($L, $L);\n", word, Names.WORDS, names.bytes, names.pos);
    if (wide) {
      code.add("long $L = $T.low($L);\n", low, Names.WORDS, word);
    }
    code.add("long $L = $T.stops($L, $>$>$L", variable, Names.WORDS, word, asciiStops);
    if (wide) {
      code.add(",\n$L", wideStops);
    }
    return code.add("$<$<);\n").build();
  }

  private @Nullable CodeBlock asciiStops(Run run, String bytes) {
    CodePointSet passed = run.set().intersect(CodePointSet.ASCII);
    passed = run.opener() < 0 ? passed : passed.union(CodePointSet.of(run.opener()));
    List<CodeBlock> members = asciiTests(passed, bytes);
    List<CodeBlock> stops = asciiTests(CodePointSet.ASCII.minus(passed), bytes);
    if (Math.min(members.size(), stops.size()) > MAX_ASCII_RANGES) {
      return null;
    }
    if (members.size() < stops.size()) {
      stops.clear();
      stops.add(noneOf(members));
    }
    if (run.opener() >= 0) {
      stops.add(
          CodeBlock.of(
              "($L & $T.before($L, $L, $L))",
              test("is", bytes, run.opener()),
              Names.WORDS,
              names.bytes,
              names.pos,
              JavaText.charLiteral(run.closer())));
    }
    return anyOf(stops);
  }

  boolean takesAllWide(CodePointSet set) {
    return codes.used().minus(CodePointSet.ASCII).minus(set).isEmpty();
  }

  private @Nullable CodeBlock wideStops(CodePointSet set) {
    CodePointSet members = set.minus(CodePointSet.ASCII);
    if (takesAllWide(set)) {
      members = CodePointSet.range(WindowCodes.TRAIL, WindowCodes.STOP - 1);
    }
    List<CodeBlock> tests = new ArrayList<>();
    for (int i = 0; i < members.rangeCount(); i++) {
      String first = Integer.toHexString(members.first(i));
      String last = Integer.toHexString(members.last(i));
      tests.add(CodeBlock.of("$T.codes($L, 0x$L, 0x$L)", Names.WORDS, low, first, last));
    }
    return tests.size() > MAX_WIDE_RANGES ? null : noneOf(tests);
  }

  private static CodeBlock anyOf(List<CodeBlock> tests) {
    return tests.isEmpty()
        ? CodeBlock.of("0")
        : CodeBlock.join(tests, tests.size() > 2 ? "\n| " : " | ");
  }

  private static CodeBlock noneOf(List<CodeBlock> tests) {
    return CodeBlock.of(tests.size() <= 1 ? "~$L" : "~($L)", anyOf(tests));
  }

  /** One test for each range, where a range of letters may serve for both cases. */
  private static List<CodeBlock> asciiTests(CodePointSet set, String bytes) {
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
      tests.add(test("inAnyCase", bytes, letters.first(i), letters.last(i)));
    }
    CodePointSet rest = folds ? others : set;
    for (int i = 0; i < rest.rangeCount(); i++) {
      int first = rest.first(i);
      int last = rest.last(i);
      tests.add(
          first == last
              ? test("is", bytes, first)
              : first == 0 ? test("upTo", bytes, last) : test("in", bytes, first, last));
    }
    return tests;
  }

  private static CodeBlock test(String method, String bytes, int... characters) {
    StringBuilder arguments = new StringBuilder(bytes);
    for (int c : characters) {
      arguments.append(", ").append(JavaText.charLiteral(c));
    }
    return CodeBlock.of("$T.$L($L)", Names.WORDS, method, arguments);
  }
}
