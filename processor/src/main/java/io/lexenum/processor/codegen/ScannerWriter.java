package io.lexenum.processor.codegen;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.lexenum.processor.automata.TokenDfa;
import io.lexenum.processor.regex.CodePointSet;
import io.lexenum.processor.spec.Effect;
import io.lexenum.processor.spec.JavaText;
import io.lexenum.processor.spec.PatternSpec;
import io.lexenum.processor.spec.TokenSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/** Renders a plan as the scanning methods of a lexer. */
final class ScannerWriter {
  private final TokenSet tokenSet;
  private final List<Effect> effects;
  private final TokenDfa tokens;
  private final Plan plan;
  private final Names names;
  private final SetWriter sets;
  private final RunWriter runs;
  private final KeywordWriter keywords;
  private final List<String> methodNames = new ArrayList<>();
  private final Map<Effect, PatternSpec> patterns = new HashMap<>();

  // The method that is being written.
  private CodeBlock.Builder code = CodeBlock.builder();
  private final List<Integer> loops = new ArrayList<>();
  private String owner = "";

  ScannerWriter(TokenSet tokenSet, List<Effect> effects, TokenDfa tokens, Names names) {
    this.tokenSet = tokenSet;
    this.effects = effects;
    this.tokens = tokens;
    this.names = names;
    plan = Planner.plan(tokens, effects);
    sets = new SetWriter(names);
    runs = new RunWriter(names, sets);
    keywords = new KeywordWriter(names, effects);
    for (PatternSpec pattern : tokenSet.patterns()) {
      patterns.putIfAbsent(pattern.effect(), pattern);
    }
  }

  void addTo(TypeSpec.Builder lexer) {
    boolean oneEntry = tokens.dfa().entryCount() == 1 && plan.entries().get(0) == 0;
    for (int i = 0; i < plan.methods().size(); i++) {
      String prefix = plan.methods().get(i).effect() < 0 ? "scanIn" : "scan";
      methodNames.add(oneEntry && i == 0 ? "scan" : names.fresh(prefix + Names.camel(ownerOf(i))));
    }
    if (!oneEntry) {
      lexer.addMethod(signature("scan").addCode(chooseEntry()).build());
    }
    for (int i = 0; i < plan.methods().size(); i++) {
      lexer.addMethod(signature(methodNames.get(i)).addCode(body(i)).build());
    }
    keywords.addTo(lexer);
    lexer.addMethods(runs.methods());
    sets.addTo(lexer);
  }

  /** The constant or mode that a method and its tables are named after. */
  private String ownerOf(int method) {
    int effect = plan.methods().get(method).effect();
    return effect < 0
        ? tokenSet.modes().get(plan.entries().indexOf(method) / tokens.contexts().count())
        : nameOf(effect);
  }

  private String nameOf(int effect) {
    return tokenSet.constants().get(effects.get(effect).constant());
  }

  private MethodSpec.Builder signature(String name) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .returns(names.tokens)
            .addParameter(byte[].class, names.bytes)
            .addParameter(int.class, names.pos);
    return name.equals("scan")
        ? method.addAnnotation(Override.class).addModifiers(Modifier.PROTECTED)
        : method.addModifiers(Modifier.PRIVATE);
  }

  private CodeBlock chooseEntry() {
    int contexts = tokens.contexts().count();
    String context = "context(" + names.pos + ")";
    code = CodeBlock.builder();
    code.beginControlFlow(
        "switch ($L)",
        contexts == 1
            ? "modeIndex()"
            : tokens.modeCount() == 1 ? context : "modeIndex() * " + contexts + " + " + context);
    for (int entry = 0; entry < plan.entries().size(); entry++) {
      if (plan.entries().get(entry) >= 0) {
        code.add("case $L:\n$>", entry);
        write(new Step.Call(plan.entries().get(entry)), 0, false);
        code.unindent();
      }
    }
    code.add("default:\n$>startAt($1L);\nreturn giveUp($1L);\n$<", names.pos);
    return code.endControlFlow().build();
  }

  private CodeBlock body(int index) {
    Plan.Method method = plan.methods().get(index);
    code = CodeBlock.builder();
    owner = ownerOf(index);
    if (method.effect() >= 0) {
      code.add("// After $L\n", JavaText.quote(method.example(), 40));
    } else {
      if (!method.blanks().isEmpty()) {
        CodeBlock blank = sets.asciiTest(method.blanks(), at(0), "BLANK");
        code.beginControlFlow(
            method.blanks().size() == 2 ? "if (($L) && skipping())" : "if ($L && skipping())",
            blank);
        code.add("$L++;\n", names.pos);
        code.beginControlFlow("if ($L)", blank);
        code.add(runs.skip(new Run(method.blanks()), "BLANK")).endControlFlow().endControlFlow();
      }
      code.add("startAt($L);\n", names.pos);
    }
    write(method.body(), 0, false);
    return code.build();
  }

  private String position(int ahead) {
    return ahead == 0 ? names.pos : names.pos + " + " + ahead;
  }

  private String at(int ahead) {
    return names.bytes + "[" + position(ahead) + "]";
  }

  private void catchUp(int ahead) {
    if (ahead > 0) {
      code.add(ahead == 1 ? "$L++;\n" : "$L += " + ahead + ";\n", names.pos);
    }
  }

  /**
   * Writes a step.
   *
   * @param ahead how many characters were consumed and not yet added to the position
   * @param declared whether the variable for the current character is in scope
   */
  private void write(Step step, int ahead, boolean declared) {
    if (step instanceof Step.Accept accept) {
      writeAccept(accept, position(ahead));
    } else if (step instanceof Step.FallBack fallBack) {
      code.add(
          "return fallBack($L, $L, $L);\n",
          position(ahead),
          fallBack.distance(),
          constant(fallBack.effect()));
    } else if (step instanceof Step.Call call) {
      code.add(
          "return $L($L, $L);\n", methodNames.get(call.method()), names.bytes, position(ahead));
    } else if (step instanceof Step.Repeat repeat) {
      catchUp(ahead);
      int depth = loops.indexOf(repeat.state());
      code.add(depth == loops.size() - 1 ? "continue;\n" : "continue " + label(depth) + ";\n");
    } else if (step instanceof Step.Jump jump) {
      catchUp(ahead);
      code.add("$L = $L;\ncontinue;\n", names.state, jump.block());
    } else if (step instanceof Step.Machine machine) {
      writeMachine(machine);
    } else if (step instanceof Step.Block block) {
      writeBlock(block, ahead, declared);
    } else {
      code.add("return giveUp($L);\n", position(ahead));
    }
  }

  private CodeBlock constant(int effect) {
    return CodeBlock.of("$T.$L", names.tokens, nameOf(effect));
  }

  private void writeAccept(Step.Accept accept, String position) {
    Effect effect = effects.get(accept.effect());
    String pattern = JavaText.quote(Objects.requireNonNull(patterns.get(effect)).source(), 40);
    CodeBlock constant = constant(accept.effect());
    if (!effect.isPlain()) {
      code.add("return match($L, $L); // $L: $L\n", position, accept.effect(), constant, pattern);
    } else if (accept.keywords() == null) {
      code.add("return token($L, $L); // $L\n", position, constant, pattern);
    } else {
      code.add(
          "return token($L, $L); // $L\n",
          position,
          keywords.lookUp(accept.keywords(), position, constant, nameOf(accept.effect())),
          pattern);
    }
  }

  private void writeMachine(Step.Machine machine) {
    code.add("int $L = 0;\n", names.state);
    code.beginControlFlow("while (true)").beginControlFlow("switch ($L)", names.state);
    for (int i = 0; i < machine.blocks().size(); i++) {
      code.beginControlFlow(i == machine.blocks().size() - 1 ? "default:" : "case " + i + ":");
      write(machine.blocks().get(i), 0, false);
      code.endControlFlow();
    }
    code.endControlFlow().endControlFlow();
  }

  private static String label(int depth) {
    return depth == 0 ? "outer" : "inner" + depth;
  }

  private void writeBlock(Step.Block block, int pending, boolean declared) {
    int ahead = pending;
    if (block.repeated() || !block.run().set().isEmpty()) {
      catchUp(ahead);
      ahead = 0;
    }
    if (block.repeated()) {
      if (isRepeatedFromInnerLoop(block, block.state(), -1)) {
        code.add("$L:\n", label(loops.size()));
      }
      code.beginControlFlow("while (true)");
      loops.add(block.state());
    }
    if (!block.run().set().isEmpty()) {
      code.add(runs.skip(block.run(), owner));
    }
    writeChoice(block, ahead, declared);
    if (block.repeated()) {
      loops.remove(loops.size() - 1);
      code.endControlFlow();
    }
  }

  private static boolean isRepeatedFromInnerLoop(Step step, int state, int innerLoops) {
    if (step instanceof Step.Block block) {
      for (List<Step.Branch> branches : List.of(block.ascii(), block.wide())) {
        for (Step.Branch branch : branches) {
          if (isRepeatedFromInnerLoop(
              branch.then(), state, innerLoops + (block.repeated() ? 1 : 0))) {
            return true;
          }
        }
      }
    }
    return innerLoops > 0 && step instanceof Step.Repeat repeat && repeat.state() == state;
  }

  private void writeChoice(Step.Block block, int ahead, boolean declared) {
    List<Step.Branch> ascii = block.ascii();
    if (ascii.size() == 1 && block.wide().isEmpty() && ascii.get(0).on().size() == 1) {
      writeGuard(block, ascii.get(0), ahead, declared);
      return;
    }
    if (!ascii.isEmpty() || !block.wide().isEmpty()) {
      code.add(declared ? "$L = $L;\n" : "int $L = $L;\n", names.c, at(ahead));
    }
    List<Step.Branch> cases = new ArrayList<>();
    for (Step.Branch branch : ascii) {
      if (ascii.size() < Shapes.MIN_SWITCH_BRANCHES
          || branch.on().size() >= Shapes.MIN_EARLY_CHARACTERS) {
        code.beginControlFlow("if ($L)", sets.asciiTest(branch.on(), names.c, ownerOf(branch)));
        writeBranch(branch, ahead, true);
        code.endControlFlow();
      } else {
        cases.add(branch);
      }
    }
    if (!cases.isEmpty()) {
      code.beginControlFlow("switch ($L)", names.c);
      for (Step.Branch branch : cases) {
        code.add("$L\n$>", caseLabels(branch.on()));
        writeBranch(branch, ahead, true);
        code.unindent();
      }
      code.add("default:\n$>");
    }
    writeWideBranches(block.wide(), ahead);
    write(block.otherwise(), ahead, true);
    if (!cases.isEmpty()) {
      code.unindent().endControlFlow();
    }
  }

  /** One expected character. Failing first keeps a long literal flat. */
  private void writeGuard(Step.Block block, Step.Branch branch, int ahead, boolean declared) {
    code.beginControlFlow("if ($L != $L)", at(ahead), JavaText.charLiteral(branch.on().first(0)));
    write(block.otherwise(), ahead, declared);
    code.endControlFlow();
    writeBranch(branch, ahead, declared);
  }

  private void writeBranch(Step.Branch branch, int ahead, boolean declared) {
    write(branch.then(), branch.consumes() ? ahead + 1 : ahead, declared);
  }

  private void writeWideBranches(List<Step.Branch> branches, int ahead) {
    if (branches.isEmpty()) {
      return;
    }
    code.beginControlFlow("if ($L < 0)", names.c);
    code.add("$L = codePointAt($L);\n", names.c, position(ahead));
    for (Step.Branch branch : branches) {
      code.beginControlFlow("if ($L)", sets.wideTest(branch.on(), names.c, ownerOf(branch)));
      if (branch.consumes()) {
        code.add("$L += widthOf($L);\n", names.pos, names.c);
      }
      write(branch.then(), ahead, true);
      code.endControlFlow();
    }
    code.endControlFlow();
  }

  private String ownerOf(Step.Branch branch) {
    if (branch.then() instanceof Step.Accept accept) {
      return nameOf(accept.effect());
    }
    return branch.then() instanceof Step.Call call ? ownerOf(call.method()) : owner;
  }

  private static String caseLabels(CodePointSet set) {
    StringBuilder labels = new StringBuilder();
    int count = 0;
    for (int i = 0; i < set.rangeCount(); i++) {
      for (int c = set.first(i); c <= set.last(i); c++) {
        labels.append(count == 0 ? "" : count % 8 == 0 ? "\n" : " ");
        labels.append("case ").append(JavaText.charLiteral(c)).append(':');
        count++;
      }
    }
    return labels.toString();
  }
}
