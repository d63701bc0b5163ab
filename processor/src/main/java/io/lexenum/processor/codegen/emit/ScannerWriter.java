package io.lexenum.processor.codegen.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.lexenum.processor.codegen.plan.Plan;
import io.lexenum.processor.codegen.plan.Run;
import io.lexenum.processor.regex.CodePointSet;
import io.lexenum.processor.spec.JavaText;
import io.lexenum.processor.spec.TokenSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the scanning methods of a lexer. {@link StepWriter} writes what is in them. */
final class ScannerWriter {
  /** More blanks than the control characters and a space are skipped text. */
  private static final int MAX_WHITE_SPACE = 34;

  private final TokenSet tokenSet;
  private final Plan plan;
  private final Names names;
  private final SetWriter sets;
  private final RunWriter runs;
  private final KeywordWriter keywords;
  private final ExitWriter exits;
  private final OneCharacterWriter oneCharacter;
  private final StepWriter steps;

  /** The first methods of tokens that are written into the method of their mode. */
  private final BitSet merged = new BitSet();

  // For each method of the plan: its name, and the constant or mode that it is named after.
  private final List<String> methodNames = new ArrayList<>();
  private final List<String> owners = new ArrayList<>();

  ScannerWriter(TokenSet tokenSet, Plan plan, Names names, DataWriter data) {
    this.tokenSet = tokenSet;
    this.plan = plan;
    this.names = names;
    sets = new SetWriter(names, plan.codes);
    runs = new RunWriter(names, sets, plan.codes);
    keywords = new KeywordWriter(names, tokenSet.effects(), data);
    exits = new ExitWriter(tokenSet, names, keywords);
    oneCharacter = new OneCharacterWriter(names, exits);
    steps = new StepWriter(names, sets, runs, exits, oneCharacter, methodNames, owners);
  }

  void addTo(TypeSpec.Builder lexer) {
    nameMethods();
    if (tokenSet.modes().size() == 1 && plan.starts.size() == 1) {
      lexer.addMethod(method("scan", start(plan.starts.get(0))));
    } else {
      addModes(lexer);
    }
    for (int i = merged.nextClearBit(0); i < plan.methods.size(); i = merged.nextClearBit(i + 1)) {
      lexer.addMethod(method(methodNames.get(i), body(i)));
    }
    exits.addTo(lexer, plan.markedEndings);
    keywords.addTo(lexer);
    lexer.addMethods(runs.methods());
    sets.addTo(lexer);
    oneCharacter.addTo(lexer);
  }

  private void nameMethods() {
    List<Integer> firstMethods = new ArrayList<>();
    owners.addAll(Collections.nCopies(plan.methods.size(), ""));
    for (int mode = plan.starts.size() - 1; mode >= 0; mode--) {
      for (int method : plan.starts.get(mode).methods()) {
        firstMethods.add(method);
        if (method >= 0) {
          owners.set(method, tokenSet.modes().get(mode));
        }
      }
    }
    for (Plan.Start start : plan.starts) {
      int first = start.methods().get(0);
      if (start.methods().size() == 1 && first >= 0) {
        merged.set(first, Collections.frequency(firstMethods, first) == 1);
      }
    }
    for (int i = 0; i < plan.methods.size(); i++) {
      int effect = plan.methods.get(i).effect();
      if (effect >= 0) {
        owners.set(i, exits.nameOf(effect));
      } else if (effect == Plan.Method.REST) {
        owners.set(i, owners.get(i - 1));
      }
      String owner = Names.camel(owners.get(i));
      String rest = tokenSet.modes().size() == 1 ? "scanOther" : "scanOtherIn" + owner;
      String name = effect == Plan.Method.FIRST ? "scanStartIn" + owner : "scan" + owner;
      methodNames.add(merged.get(i) ? "" : names.fresh(effect == Plan.Method.REST ? rest : name));
    }
  }

  private MethodSpec method(String name, CodeBlock body) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .returns(names.tokens)
            .addParameter(byte[].class, names.bytes)
            .addParameter(int.class, names.pos)
            .addCode(body);
    return name.equals("scan")
        ? method.addAnnotation(Override.class).addModifiers(Modifier.PROTECTED).build()
        : method.addModifiers(Modifier.PRIVATE).build();
  }

  private void addModes(TypeSpec.Builder lexer) {
    List<MethodSpec> methods = new ArrayList<>();
    CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("switch (modeIndex())");
    for (int mode = 0; mode < plan.starts.size(); mode++) {
      String name = names.fresh("scanIn" + Names.camel(tokenSet.modes().get(mode)));
      methods.add(method(name, start(plan.starts.get(mode))));
      code.add("case $L:\n$>return $L($L, $L);\n$<", mode, name, names.bytes, names.pos);
    }
    code.add("default:\n$>startAt($1L);\nreturn giveUp($1L);\n$<", names.pos).endControlFlow();
    lexer.addMethod(method("scan", code.build())).addMethods(methods);
  }

  /** Passes over blanks, and begins a token. */
  private CodeBlock start(Plan.Start start) {
    CodeBlock.Builder code = CodeBlock.builder();
    if (!start.blanks().isEmpty()) {
      code.add(skipBlanks(start.blanks()));
    }
    code.add("startAt($L);\n", names.pos);
    List<Integer> methods = start.methods();
    if (methods.size() == 1) {
      int first = methods.get(0);
      return code.add(first >= 0 && merged.get(first) ? body(first) : call(first)).build();
    }
    code.beginControlFlow("switch (context($L))", names.pos);
    for (int context = 0; context < methods.size(); context++) {
      code.add(context < methods.size() - 1 ? "case " + context + ":\n" : "default:\n");
      code.add("$>$L$<", call(methods.get(context)));
    }
    return code.endControlFlow().build();
  }

  /** Mostly there is one blank. After that, white space is mostly many of one kind. */
  private CodeBlock skipBlanks(CodePointSet blanks) {
    CodeBlock isBlank = sets.test(blanks, names.bytes + "[" + names.pos + "]", "BLANK");
    boolean isWhiteSpace = blanks.size() <= MAX_WHITE_SPACE;
    return CodeBlock.builder()
        .beginControlFlow(
            blanks.size() == 2 ? "if (($L) && skipping())" : "if ($L && skipping())", isBlank)
        .add("$L++;\n", names.pos)
        .beginControlFlow(isWhiteSpace ? "while ($L)" : "if ($L)", isBlank)
        .add(
            isWhiteSpace
                ? CodeBlock.of(
                    "$1L = byWords() ? $2T.afterRepeats($3L, $1L) : $1L + 1;\n",
                    names.pos,
                    Names.WORDS,
                    names.bytes)
                : runs.skip(new Run(blanks), "BLANK"))
        .endControlFlow()
        .endControlFlow()
        .build();
  }

  private CodeBlock call(int method) {
    return method < 0
        ? CodeBlock.of("return giveUp($L);\n", names.pos)
        : CodeBlock.of("return $L($L, $L);\n", methodNames.get(method), names.bytes, names.pos);
  }

  private CodeBlock body(int index) {
    Plan.Method method = plan.methods.get(index);
    CodeBlock body = steps.write(method.body(), owners.get(index));
    return method.effect() < 0
        ? body
        : CodeBlock.of("// After $L\n$L", JavaText.quote(method.example(), 40), body);
  }
}
