package io.lexenum.processor.codegen;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import io.lexenum.processor.regex.CodePointSet;
import io.lexenum.processor.spec.JavaText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** Writes the tight loops, each a method that passes over the code points of one set. */
final class RunWriter {
  private static final CodePointSet WIDE = CodePointSet.ASCII.complement();

  private final Names names;
  private final SetWriter sets;
  private final Map<CodePointSet, String> loops = new HashMap<>();
  private final List<MethodSpec> methods = new ArrayList<>();
  private final String word;
  private final String stops;
  private final String after;

  RunWriter(Names names, SetWriter sets) {
    this.names = names;
    this.sets = sets;
    word = names.fresh("word");
    stops = names.fresh("stops");
    after = names.fresh("after");
  }

  /** A statement that moves the position past a run of a set. */
  CodeBlock skip(CodePointSet set, String owner) {
    CodePointSet ascii = set.intersect(CodePointSet.ASCII);
    if (ascii.isEmpty()) {
      return CodeBlock.of("$L = $L;\n", names.pos, skipWide(set, owner));
    }
    String name = loops.get(set);
    if (name == null) {
      boolean onlyAscii = ascii.equals(set);
      name = names.fresh("skip" + Names.camel(owner) + (onlyAscii ? "Chars" : "Text"));
      loops.put(set, name);
      MethodSpec.Builder method =
          MethodSpec.methodBuilder(name)
              .addModifiers(Modifier.PRIVATE)
              .returns(int.class)
              .addParameter(byte[].class, names.bytes)
              .addParameter(int.class, names.pos)
              .addCode("// $L\n", describe(set));
      if (onlyAscii) {
        method.addModifiers(Modifier.STATIC).addCode(asciiLoop(set, owner));
      } else {
        method.addCode(mixedLoop(ascii, set.minus(ascii), owner));
      }
      methods.add(method.build());
    }
    return CodeBlock.of("$1L = $2L($3L, $1L);\n", names.pos, name, names.bytes);
  }

  /** The set as a pattern. Its backslashes before a u come in pairs, as even a comment needs. */
  private static String describe(CodePointSet set) {
    CodePointSet withWide = set.union(WIDE);
    if (set.contains(0)
        && set.contains(0x7f)
        && withWide.rangeCount() <= 12
        && set.intersect(WIDE).isEmpty()) {
      return withWide + "*, as far as it is ASCII";
    }
    return set.rangeCount() <= 12 ? set + "*" : set.size() + " code points, any number of times";
  }

  private CodeBlock skipWide(CodePointSet wide, String owner) {
    return wide.equals(WIDE)
        ? CodeBlock.of("skipWide($L)", names.pos)
        : CodeBlock.of("skipWide($L, $L)", names.pos, sets.wideSet(wide, owner));
  }

  private CodeBlock mixedLoop(CodePointSet ascii, CodePointSet wide, String owner) {
    return CodeBlock.builder()
        .beginControlFlow("while (true)")
        .add(skip(ascii, owner))
        .add(
            "int $1L = $2L[$3L] < 0 ? $4L : $3L;\n",
            after,
            names.bytes,
            names.pos,
            skipWide(wide, owner))
        .beginControlFlow("if ($L == $L)", after, names.pos)
        .add("return $L;\n", names.pos)
        .endControlFlow()
        .add("$L = $L;\n", names.pos, after)
        .endControlFlow()
        .build();
  }

  private CodeBlock asciiLoop(CodePointSet set, String owner) {
    CodePointSet exits = CodePointSet.ASCII.minus(set);
    if (Math.min(set.rangeCount(), exits.rangeCount()) > Shapes.MAX_WORD_RANGES) {
      return CodeBlock.builder()
          .beginControlFlow(
              "while ($L)", sets.asciiTest(set, names.bytes + "[" + names.pos + "]", owner))
          .add("$L++;\n", names.pos)
          .endControlFlow()
          .add("return $L;\n", names.pos)
          .build();
    }
    CodeBlock answers =
        exits.rangeCount() <= set.rangeCount()
            ? wordTest(exits)
            : CodeBlock.of("~($L)", wordTest(set));
    return CodeBlock.builder()
        .beginControlFlow("for (; ; $L += 8)", names.pos)
        .add("long $L = $T.at($L, $L);\n", word, Names.WORDS, names.bytes, names.pos)
        .add("long $L = $T.stops($L, $>$>$L$<$<);\n", stops, Names.WORDS, word, answers)
        .beginControlFlow("if ($L != 0)", stops)
        .add("return $L + $T.first($L);\n", names.pos, Names.WORDS, stops)
        .endControlFlow()
        .endControlFlow()
        .build();
  }

  private CodeBlock wordTest(CodePointSet set) {
    List<CodeBlock> tests = new ArrayList<>();
    for (int i = 0; i < set.rangeCount(); i++) {
      String first = JavaText.charLiteral(set.first(i));
      String last = JavaText.charLiteral(set.last(i));
      if (set.first(i) == set.last(i)) {
        tests.add(CodeBlock.of("$T.is($L, $L)", Names.WORDS, word, first));
      } else if (set.first(i) == 0) {
        tests.add(CodeBlock.of("$T.upTo($L, $L)", Names.WORDS, word, last));
      } else {
        tests.add(CodeBlock.of("$T.in($L, $L, $L)", Names.WORDS, word, first, last));
      }
    }
    return tests.isEmpty()
        ? CodeBlock.of("0")
        : CodeBlock.join(tests, tests.size() > 2 ? "\n| " : " | ");
  }

  List<MethodSpec> methods() {
    return methods;
  }
}
