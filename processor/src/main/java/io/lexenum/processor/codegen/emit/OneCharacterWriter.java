package io.lexenum.processor.codegen.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import io.lexenum.processor.codegen.plan.Step;
import io.lexenum.processor.codegen.plan.WindowCodes;
import io.lexenum.processor.regex.CodePointSet;
import io.lexenum.processor.spec.JavaText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** Writes the tables for tokens of one character, and the one test that takes any of them. */
final class OneCharacterWriter {
  private static final CodePointSet ALL_BYTES = CodePointSet.range(0, WindowCodes.STOP);

  private final Names names;
  private final ExitWriter exits;
  private final String kinds;

  /** The names of the fields, by what they hold. Modes often have the same tables. */
  private final Map<Object, String> tables = new HashMap<>();

  private final List<FieldSpec> fields = new ArrayList<>();
  private final List<MethodSpec> methods = new ArrayList<>();

  OneCharacterWriter(Names names, ExitWriter exits) {
    this.names = names;
    this.exits = exits;
    kinds = names.fresh("kinds");
  }

  /** Writes the test on the variable for the current byte. Other tokens fall through. */
  void write(CodeBlock.Builder code, Step.OneCharacter step) {
    CodeBlock kind = CodeBlock.of("$L[$L & 0xff]", tokens(step.effects()), names.c);
    if (step.continuations().isEmpty()) {
      code.beginControlFlow("if ($L != null)", kind);
    } else {
      String doc =
          "A byte here and the next in the other table share a bit, unless the first is a whole token.";
      CodePointSet others = ALL_BYTES.minus(step.characters());
      code.beginControlFlow(
          "if (($L[$L & 0xff] & $L[$L[$L + 1] & 0xff]) == 0)",
          bits("CONTINUED_BY", doc, others, step.continuations().values()),
          names.c,
          bits("CONTINUES", "", ALL_BYTES, step.continuations().keySet()),
          names.bytes,
          names.pos);
    }
    code.add("return token($L + 1, $L);\n", names.pos, kind).endControlFlow();
  }

  private String tokens(Map<Character, Integer> effects) {
    String known = tables.get(effects);
    if (known != null) {
      return known;
    }
    TypeName type = ArrayTypeName.of(names.tokens);
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(names.fresh("packedOneCharacterTokens"))
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .returns(type)
            .addCode("$T $L = new $T[256];\n", type, kinds, names.tokens);
    for (Map.Entry<Character, Integer> token : effects.entrySet()) {
      String character = JavaText.charLiteral(token.getKey());
      method.addCode("$L[$L] = $L;\n", kinds, character, exits.constant(token.getValue()));
    }
    methods.add(method.addCode("return $L;\n", kinds).build());
    return addField(effects, type, "ONE_CHARACTER", "", CodeBlock.of("$N()", method.build()));
  }

  private String bits(String name, String doc, CodePointSet first, Collection<CodePointSet> rest) {
    List<CodeBlock> sets = new ArrayList<>(List.of(SetWriter.ranges(first)));
    for (CodePointSet set : rest) {
      sets.add(SetWriter.ranges(set));
    }
    CodeBlock value = CodeBlock.of("byteSets($L)", CodeBlock.join(sets, ",$W"));
    // Not by the value: code blocks count as equal if they differ only after their last $W.
    String known = tables.get(sets);
    return known != null ? known : addField(sets, ArrayTypeName.of(int.class), name, doc, value);
  }

  private String addField(Object key, TypeName type, String wanted, String doc, CodeBlock value) {
    String name = names.fresh(wanted);
    tables.put(key, name);
    fields.add(
        FieldSpec.builder(type, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .addJavadoc(doc)
            .initializer(value)
            .build());
    return name;
  }

  void addTo(TypeSpec.Builder lexer) {
    lexer.addFields(fields).addMethods(methods);
  }
}
