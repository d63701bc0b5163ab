package io.lexenum.processor.codegen;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import io.lexenum.processor.regex.CodePointSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** Writes the tight loops, each a method that passes over one kind of run. */
final class RunWriter {
  private static final CodePointSet WIDE = CodePointSet.ASCII.complement();
  private static final CodePointSet PRINTABLE = CodePointSet.range(' ', '~');
  private static final int MAX_SHOWN_RANGES = 12;

  private final Names names;
  private final SetWriter sets;
  private final WordTests wordTests;
  private final Map<List<Object>, String> loops = new HashMap<>();
  private final List<MethodSpec> methods = new ArrayList<>();
  private final String stops;

  RunWriter(Names names, SetWriter sets) {
    this.names = names;
    this.sets = sets;
    wordTests = new WordTests(names);
    stops = names.fresh("stops");
  }

  /** A statement that moves the position past a run. */
  CodeBlock skip(Run run, String owner) {
    CodePointSet ascii = run.ascii().set();
    if (ascii.isEmpty()) {
      return skipWide(run.set(), owner);
    }
    List<Object> key = List.of(run.set(), run.opener(), run.closer());
    String name = loops.get(key);
    if (name == null) {
      boolean onlyAscii = ascii.equals(run.set());
      name = names.fresh("skip" + Names.camel(owner) + (onlyAscii ? "Chars" : "Text"));
      loops.put(key, name);
      MethodSpec.Builder method =
          MethodSpec.methodBuilder(name)
              .addModifiers(Modifier.PRIVATE)
              .returns(int.class)
              .addParameter(byte[].class, names.bytes)
              .addParameter(int.class, names.pos)
              .addCode("// $L\n", describe(run.set()));
      if (onlyAscii) {
        method.addModifiers(Modifier.STATIC).addCode(asciiLoop(run, owner));
      } else {
        method.addCode(mixedLoop(run, owner));
      }
      methods.add(method.build());
    }
    return CodeBlock.of("$1L = $2L($3L, $1L);\n", names.pos, name, names.bytes);
  }

  /** The set as a pattern. Its backslashes before a u come in pairs, as even a comment needs. */
  private static String describe(CodePointSet set) {
    if (set.rangeCount() > MAX_SHOWN_RANGES) {
      return set.size() + " code points, any number of times";
    }
    boolean asciiPart = set.last(set.rangeCount() - 1) == 0x7f;
    return asciiPart ? set.union(WIDE) + "*, as far as it is ASCII" : set + "*";
  }

  private CodeBlock skipWide(CodePointSet wide, String owner) {
    return wide.equals(WIDE)
        ? CodeBlock.of("$1L = skipWide($1L);\n", names.pos)
        : CodeBlock.of("$1L = skipWide($1L, $2L);\n", names.pos, sets.wideSet(wide, owner));
  }

  private String current() {
    return names.bytes + "[" + names.pos + "]";
  }

  /** The tests of single bytes keep the wait for a whole word's result out of non-ASCII text. */
  private CodeBlock mixedLoop(Run run, String owner) {
    return CodeBlock.builder()
        .beginControlFlow("do")
        .beginControlFlow("if ($L >= 0)", current())
        .add(skip(run.ascii(), owner))
        .beginControlFlow("if ($L >= 0)", current())
        .add("break;\n")
        .endControlFlow()
        .endControlFlow()
        .add(skipWide(run.set().intersect(WIDE), owner))
        .unindent()
        .add("} while ($L);\n", sets.asciiTest(run.ascii().set(), current(), owner))
        .add("return $L;\n", names.pos)
        .build();
  }

  private CodeBlock asciiLoop(Run run, String owner) {
    CodeBlock answers = wordTests.stops(run);
    if (answers != null) {
      return wordLoop("for (; ; " + names.pos + " += 8)", answers)
          .beginControlFlow("if ($L != 0)", stops)
          .add("return $L + $T.first($L);\n", names.pos, Names.WORDS, stops)
          .endControlFlow()
          .endControlFlow()
          .build();
    }
    CodeBlock member = sets.asciiTest(run.set(), current(), owner);
    // Control characters are rare, so a loop may stop at them and ask the table.
    answers = wordTests.stops(new Run(run.set().intersect(PRINTABLE)));
    if (answers != null) {
      return wordLoop("while (true)", answers)
          .add("$L += $T.first($L);\n", names.pos, Names.WORDS, stops)
          .beginControlFlow("if ($L != 0)", stops)
          .beginControlFlow("if (!$L)", member)
          .add("return $L;\n", names.pos)
          .endControlFlow()
          .add("$L++;\n", names.pos)
          .endControlFlow()
          .endControlFlow()
          .build();
    }
    return CodeBlock.builder()
        .beginControlFlow("while ($L)", member)
        .add("$L++;\n", names.pos)
        .endControlFlow()
        .add("return $L;\n", names.pos)
        .build();
  }

  private CodeBlock.Builder wordLoop(String header, CodeBlock answers) {
    return CodeBlock.builder()
        .beginControlFlow(header)
        .add("long $L = $T.at($L, $L);\n", wordTests.word, Names.WORDS, names.bytes, names.pos)
        .add("long $L = $T.stops($L, $>$>$L$<$<);\n", stops, Names.WORDS, wordTests.word, answers);
  }

  List<MethodSpec> methods() {
    return methods;
  }
}
