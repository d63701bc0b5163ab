package io.lexenum.processor.codegen.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import io.lexenum.processor.spec.Effect;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes the methods through which the runtime calls the enum's callbacks and guards. */
final class CallWriter {
  private static final int CASES_PER_METHOD = 500;

  // The runtime knows each by its index here.
  final List<String> callbacks;
  final List<String> guards;

  private final Names names;
  private final String index;
  private final String cursor;

  CallWriter(Names names, List<Effect> effects) {
    this.names = names;
    Set<String> allCallbacks = new LinkedHashSet<>();
    Set<String> allGuards = new LinkedHashSet<>();
    for (Effect effect : effects) {
      allCallbacks.add(effect.callback());
      allGuards.add(effect.guard());
    }
    allCallbacks.remove("");
    allGuards.remove("");
    callbacks = List.copyOf(allCallbacks);
    guards = List.copyOf(allGuards);
    index = names.fresh("index");
    cursor = names.fresh("cursor");
  }

  void addTo(TypeSpec.Builder lexer) {
    addSwitch(lexer, "callback", callbacks, TypeName.VOID);
    addSwitch(lexer, "guard", guards, TypeName.BOOLEAN);
  }

  /** One switch, which past a few hundred cases goes on in another method. */
  private void addSwitch(
      TypeSpec.Builder lexer, String name, List<String> targets, TypeName result) {
    String call = result.equals(TypeName.VOID) ? "$L;\nreturn;\n" : "return $L;\n";
    for (int from = 0; from < targets.size(); from += CASES_PER_METHOD) {
      int to = Math.min(from + CASES_PER_METHOD, targets.size());
      MethodSpec.Builder method =
          from == 0
              ? MethodSpec.methodBuilder(name)
                  .addAnnotation(Override.class)
                  .addModifiers(Modifier.PROTECTED)
              : MethodSpec.methodBuilder(name + "From" + from).addModifiers(Modifier.PRIVATE);
      method
          .returns(result)
          .addParameter(int.class, index)
          .addParameter(ParameterizedTypeName.get(Names.CURSOR, names.tokens), cursor)
          .beginControlFlow("switch ($L)", index);
      for (int i = from; i < to; i++) {
        CodeBlock target = CodeBlock.of("$T.$L($L)", names.tokens, targets.get(i), cursor);
        method.addCode("case $L:\n$>" + call + "$<", i, target);
      }
      CodeBlock otherwise =
          to < targets.size()
              ? CodeBlock.of(call, CodeBlock.of("$LFrom$L($L, $L)", name, to, index, cursor))
              : CodeBlock.of("throw new $T($L);\n", AssertionError.class, index);
      lexer.addMethod(method.addCode("default:\n$>$L$<", otherwise).endControlFlow().build());
    }
  }
}
