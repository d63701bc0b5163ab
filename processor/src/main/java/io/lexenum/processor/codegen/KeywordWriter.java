package io.lexenum.processor.codegen;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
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
  private final IdentityHashMap<KeywordTable, String> lookUps = new IdentityHashMap<>();
  private final List<FieldSpec> fields = new ArrayList<>();
  private final List<MethodSpec> methods = new ArrayList<>();

  KeywordWriter(Names names, List<Effect> effects) {
    this.names = names;
    this.effects = effects;
  }

  /** An expression for the keyword that ends at a position, or else the given constant. */
  CodeBlock lookUp(KeywordTable keywords, String position, CodeBlock otherwise, String owner) {
    String method = lookUps.get(keywords);
    if (method == null) {
      method = names.fresh("keywordOr" + Names.camel(owner));
      lookUps.put(keywords, method);
      CodeBlock lookUp =
          lookUp(keywords.exact(), false, lookUp(keywords.caseless(), true, otherwise));
      methods.add(
          MethodSpec.methodBuilder(method)
              .addModifiers(Modifier.PRIVATE)
              .returns(names.tokens)
              .addParameter(byte[].class, names.bytes)
              .addParameter(int.class, names.pos)
              .addCode("return $L;\n", lookUp)
              .build());
    }
    return CodeBlock.of("$L($L, $L)", method, names.bytes, position);
  }

  private CodeBlock lookUp(Map<String, Integer> words, boolean ignoreCase, CodeBlock otherwise) {
    if (words.isEmpty()) {
      return otherwise;
    }
    KeywordHash spread = KeywordHash.choose(words.keySet());
    String table =
        addField(
            ParameterizedTypeName.get(Names.KEYWORDS, names.tokens),
            "KEYWORDS",
            CodeBlock.of(
                "new $T<>($T.values(), 0x$LL, $L,$L)",
                Names.KEYWORDS,
                names.tokens,
                Long.toHexString(spread.multiplier()),
                spread.slots(),
                pack(words)));
    String hash =
        addField(
            ArrayTypeName.of(TypeName.LONG), table + "_HASH", CodeBlock.of("$L.hash()", table));
    String kinds =
        addField(
            ArrayTypeName.of(names.tokens), table + "_KINDS", CodeBlock.of("$L.kinds()", table));
    return CodeBlock.of(
        "keyword($L, $L, $L, /* ignoreCase= */ $L,\n$>$>$L, $L, $L$<$<)",
        table,
        hash,
        kinds,
        ignoreCase,
        names.bytes,
        names.pos,
        otherwise);
  }

  private String addField(TypeName type, String wanted, CodeBlock value) {
    String name = names.fresh(wanted);
    fields.add(
        FieldSpec.builder(type, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .initializer(value)
            .build());
    return name;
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

  void addTo(TypeSpec.Builder lexer) {
    lexer.addFields(fields).addMethods(methods);
  }
}
