package io.lexenum.processor.codegen.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import io.lexenum.processor.codegen.plan.Run;
import io.lexenum.processor.codegen.plan.WindowCodes;
import io.lexenum.processor.regex.CodePointSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Writes the tight loops, each a method that passes over one kind of run. It has a loop over bytes,
 * which is quick to compile, and mostly one over words, which is quick to run.
 */
final class RunWriter {
  private static final CodePointSet CONTROLS =
      CodePointSet.range(0, ' ' - 1).union(CodePointSet.of(0x7f));

  private final Names names;
  private final SetWriter sets;
  private final StopExpressions expressions;
  private final Map<List<Object>, String> loops = new HashMap<>();
  private final List<MethodSpec> methods = new ArrayList<>();
  private final String stops;

  RunWriter(Names names, SetWriter sets, WindowCodes codes) {
    this.names = names;
    this.sets = sets;
    expressions = new StopExpressions(names, codes);
    stops = names.fresh("stops");
  }

  /** A statement that moves the position past a run. */
  CodeBlock skip(Run run, String owner) {
    return CodeBlock.of("$1L = $2L($3L, $1L);\n", names.pos, methodFor(run, owner), names.bytes);
  }

  /** The name of the method that gives the index after a run. */
  String methodFor(Run run, String owner) {
    List<Object> key = List.of(run.set(), run.opener(), run.closer());
    String name = loops.get(key);
    if (name == null) {
      name = names.fresh("skip" + Names.camel(SetWriter.nameOf(run.set(), owner)) + "Chars");
      loops.put(key, name);
      methods.add(
          MethodSpec.methodBuilder(name)
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
              .returns(int.class)
              .addParameter(byte[].class, names.bytes)
              .addParameter(int.class, names.pos)
              .addCode("// Any number of $L\n", sets.describe(run.set()))
              .addCode(loops(run, owner))
              .build());
    }
    return name;
  }

  private CodeBlock loops(Run run, String owner) {
    CodeBlock member = sets.test(run.set(), names.bytes + "[" + names.pos + "]", owner);
    CodeBlock.Builder code = CodeBlock.builder();
    CodeBlock overWords = overWords(run, member);
    if (overWords != null) {
      code.beginControlFlow("if (byWords())").add(asciiFirst(run)).add(overWords).endControlFlow();
    }
    return code.beginControlFlow("while ($L)", member)
        .add("$L++;\n", names.pos)
        .endControlFlow()
        .add("return $L;\n", names.pos)
        .build();
  }

  /**
   * A run that takes all that is not ASCII is the body of a string or a comment, and mostly has
   * none of it. So a cheaper loop goes first.
   */
  private CodeBlock asciiFirst(Run run) {
    CodePointSet ascii = run.set().intersect(CodePointSet.ASCII);
    CodeBlock findStops =
        expressions.takesAllWide(run.set())
            ? expressions.declareStops(stops, new Run(ascii, run.opener(), run.closer()))
            : null;
    if (findStops == null) {
      return CodeBlock.of("");
    }
    return CodeBlock.builder()
        .beginControlFlow("for (; ; $L += 8)", names.pos)
        .add(findStops)
        .beginControlFlow("if ($L != 0)", stops)
        .add("$L += $T.first($L);\n", names.pos, Names.WORDS, stops)
        .beginControlFlow("if ($L[$L] >= 0)", names.bytes, names.pos)
        .add("return $L;\n", names.pos)
        .endControlFlow()
        .add("break;\n")
        .endControlFlow()
        .endControlFlow()
        .build();
  }

  /** Null if the set takes too many tests for that to pay. */
  private @Nullable CodeBlock overWords(Run run, CodeBlock member) {
    CodeBlock findStops = expressions.declareStops(stops, run);
    if (findStops != null) {
      return CodeBlock.builder()
          .beginControlFlow("for (; ; $L += 8)", names.pos)
          .add(findStops)
          .beginControlFlow("if ($L != 0)", stops)
          .add("return $L + $T.first($L);\n", names.pos, Names.WORDS, stops)
          .endControlFlow()
          .endControlFlow()
          .build();
    }
    // Control characters are rare, so a loop may stop at them and ask the table.
    findStops = expressions.declareStops(stops, new Run(run.set().minus(CONTROLS)));
    if (findStops != null) {
      return CodeBlock.builder()
          .beginControlFlow("while (true)")
          .add(findStops)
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
    return null;
  }

  List<MethodSpec> methods() {
    return methods;
  }
}
