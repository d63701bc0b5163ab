package io.lexenum.processor.codegen;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import io.lexenum.processor.spec.Effect;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** Writes the keyword tables and the look-ups in them. */
final class KeywordWriter {
  private final Names names;
  private final List<Effect> effects;
  private final IdentityHashMap<Map<String, Integer>, String> tables = new IdentityHashMap<>();
  private final List<FieldSpec> fields = new ArrayList<>();

  KeywordWriter(Names names, List<Effect> effects) {
    this.names = names;
    this.effects = effects;
  }

  /** An expression for the keyword that ends at a position, or else the given constant. */
  CodeBlock lookUp(KeywordTable keywords, String position, CodeBlock otherwise) {
    CodeBlock caseless = lookUp(keywords.caseless(), true, position, otherwise);
    return lookUp(keywords.exact(), false, position, caseless);
  }

  private CodeBlock lookUp(
      Map<String, Integer> words, boolean ignoreCase, String position, CodeBlock otherwise) {
    if (words.isEmpty()) {
      return otherwise;
    }
    String table = tables.get(words);
    if (table == null) {
      table = names.fresh(ignoreCase ? "CASELESS_KEYWORDS" : "KEYWORDS");
      tables.put(words, table);
      fields.add(
          FieldSpec.builder(ParameterizedTypeName.get(Names.KEYWORDS, names.tokens), table)
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
              .initializer(
                  "new $T<>($T.values(), $L,$L)",
                  Names.KEYWORDS,
                  names.tokens,
                  ignoreCase,
                  pack(words))
              .build());
    }
    return CodeBlock.of("keyword($L, $L, $L)", table, position, otherwise);
  }

  private CodeBlock pack(Map<String, Integer> words) {
    List<Map.Entry<String, Integer>> sorted = new ArrayList<>(words.entrySet());
    sorted.sort(KeywordWriter::byLengthThenText);
    Packer packer = new Packer();
    for (Map.Entry<String, Integer> word : sorted) {
      packer.addText(word.getKey() + " " + effects.get(word.getValue()).constant() + " ");
    }
    return packer.literals();
  }

  private static int byLengthThenText(
      Map.Entry<String, Integer> one, Map.Entry<String, Integer> other) {
    int order = one.getKey().length() - other.getKey().length();
    return order != 0 ? order : one.getKey().compareTo(other.getKey());
  }

  List<FieldSpec> fields() {
    return fields;
  }
}
