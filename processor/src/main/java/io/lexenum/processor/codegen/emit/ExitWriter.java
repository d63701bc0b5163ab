package io.lexenum.processor.codegen.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.lexenum.processor.codegen.plan.KeywordTable;
import io.lexenum.processor.codegen.plan.Step;
import io.lexenum.processor.codegen.plan.WordShortcut;
import io.lexenum.processor.spec.Effect;
import io.lexenum.processor.spec.JavaText;
import io.lexenum.processor.spec.PatternSpec;
import io.lexenum.processor.spec.TokenSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/** Writes the steps that end a scan, and the marks that one may go back to. */
final class ExitWriter {
  private final TokenSet tokenSet;
  private final List<Effect> effects;
  private final Names names;
  private final KeywordWriter keywords;
  private final Map<Effect, PatternSpec> patterns = new HashMap<>();

  // Names in the generated class.
  private final String keyword;
  private final String mark;
  private final String markedEnd;
  private final String markedEnding;
  private final String backToMark;

  private boolean usesMarks;

  ExitWriter(TokenSet tokenSet, Names names, KeywordWriter keywords) {
    this.tokenSet = tokenSet;
    this.names = names;
    this.keywords = keywords;
    effects = tokenSet.effects();
    for (PatternSpec pattern : tokenSet.patterns()) {
      patterns.putIfAbsent(pattern.effect(), pattern);
    }
    keyword = names.fresh("keyword");
    mark = names.fresh("mark");
    markedEnd = names.fresh("markedEnd");
    markedEnding = names.fresh("markedEnding");
    backToMark = names.fresh("scanBackToMark");
  }

  String nameOf(int effect) {
    return tokenSet.constants().get(effects.get(effect).constant());
  }

  CodeBlock constant(int effect) {
    return CodeBlock.of("$T.$L", names.tokens, nameOf(effect));
  }

  void writeMark(CodeBlock.Builder code, int ending, String position) {
    usesMarks = true;
    code.add("$L($L, $L);\n", mark, position, ending);
  }

  void write(CodeBlock.Builder code, Step step, String position) {
    if (step instanceof Step.Accept accept) {
      writeAccept(code, accept, position);
    } else if (step instanceof Step.Keyword lookUp) {
      writeKeyword(code.add("{\n$>"), lookUp.keywords(), position);
      code.add("$<}\n");
      write(code, lookUp.otherwise(), position);
    } else if (step instanceof Step.LookAhead look) {
      writeLookAhead(code, look, position);
    } else if (step instanceof Step.FallBack back) {
      code.add(
          "return fallBack($L, $L, $L);\n", position, back.distance(), constant(back.effect()));
    } else if (step instanceof Step.BackToMark) {
      usesMarks = true;
      code.add("return $L($L, $L);\n", backToMark, names.bytes, position);
    } else {
      code.add("return giveUp($L);\n", position);
    }
  }

  /** Ends the token after a word. If only keywords are tokens, any other word falls through. */
  void writeWord(CodeBlock.Builder code, WordShortcut word, String position) {
    if (word.effect() >= 0) {
      writeAccept(code, new Step.Accept(word.effect(), word.keywords()), position);
    } else {
      writeKeyword(code, Objects.requireNonNull(word.keywords()), position);
    }
  }

  private void writeKeyword(CodeBlock.Builder code, KeywordTable table, String position) {
    CodeBlock found = keywords.lookUp(table, position, CodeBlock.of("null"));
    code.add("$T $L = $L;\n", names.tokens, keyword, found);
    code.beginControlFlow("if ($L != null)", keyword);
    code.add("return token($L, $L);\n", position, keyword).endControlFlow();
  }

  private void writeAccept(CodeBlock.Builder code, Step.Accept accept, String position) {
    Effect effect = effects.get(accept.effect());
    String pattern = JavaText.quote(Objects.requireNonNull(patterns.get(effect)).source(), 40);
    CodeBlock constant = constant(accept.effect());
    if (effect.onlyChangesMode() && !tokenSet.mustClose(effect.enters())) {
      code.add("return $L; // $L\n", changeOfMode(accept.effect(), position), pattern);
      return;
    }
    if (!effect.isPlain()) {
      code.add("return match($L, $L); // $L: $L\n", position, accept.effect(), constant, pattern);
      return;
    }
    CodeBlock kind =
        accept.keywords() == null
            ? constant
            : keywords.lookUp(accept.keywords(), position, constant);
    code.add("return token($L, $L); // $L\n", position, kind, pattern);
  }

  private CodeBlock changeOfMode(int index, String position) {
    Effect effect = effects.get(index);
    if (effect.pop()) {
      return CodeBlock.of("tokenThenPop($L, $L, $L)", position, constant(index), index);
    }
    return CodeBlock.of(
        "$L($L, $L, $L /* $L */, $L)",
        effect.push().isEmpty() ? "tokenThenSwitch" : "tokenThenPush",
        position,
        constant(index),
        tokenSet.modes().indexOf(effect.enters()),
        effect.enters(),
        index);
  }

  private void writeLookAhead(CodeBlock.Builder code, Step.LookAhead look, String position) {
    code.beginControlFlow("switch (lookAhead($L, $L))", position, look.state());
    for (Step.Accept verdict : look.verdicts()) {
      writeCase(code, verdict.effect(), verdict, position);
    }
    if (!(look.refused() instanceof Step.GiveUp)) {
      writeCase(code, -1, look.refused(), position);
    }
    code.add("default:\n$>return giveUp($L);\n$<", position).endControlFlow();
  }

  private void writeCase(CodeBlock.Builder code, int label, Step step, String position) {
    write(code.add("case $L:\n$>", label), step, position);
    code.unindent();
  }

  /** Adds what the marks need, if there are any. */
  void addTo(TypeSpec.Builder lexer, List<Step> markedEndings) {
    if (!usesMarks) {
      return;
    }
    String ending = names.fresh("ending");
    lexer
        .addField(FieldSpec.builder(int.class, markedEnd, Modifier.PRIVATE).build())
        .addField(FieldSpec.builder(int.class, markedEnding, Modifier.PRIVATE).build())
        .addMethod(
            MethodSpec.methodBuilder(mark)
                .addJavadoc(
                    "Notes where the last match ends and how, or with -1 that there is none.\n")
                .addModifiers(Modifier.PRIVATE)
                .addParameter(int.class, names.pos)
                .addParameter(int.class, ending)
                .addCode("$L = $L;\n$L = $L;\n", markedEnd, names.pos, markedEnding, ending)
                .build());
    CodeBlock.Builder code = CodeBlock.builder();
    code.beginControlFlow("if (canFallBack($L, $L))", names.pos, markedEnd);
    code.beginControlFlow("switch ($L)", markedEnding);
    for (int i = 0; i < markedEndings.size(); i++) {
      writeCase(code, i, markedEndings.get(i), markedEnd);
    }
    code.add("default:\n$>break;\n$<").endControlFlow().endControlFlow();
    lexer.addMethod(
        MethodSpec.methodBuilder(backToMark)
            .addJavadoc("Ends the token at the last match, since a longer one has failed.\n")
            .addModifiers(Modifier.PRIVATE)
            .returns(names.tokens)
            .addParameter(byte[].class, names.bytes)
            .addParameter(int.class, names.pos)
            .addCode(code.add("return giveUp($L);\n", names.pos).build())
            .build());
  }
}
