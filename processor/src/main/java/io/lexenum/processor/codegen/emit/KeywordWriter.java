package io.lexenum.processor.codegen.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import io.lexenum.processor.codegen.pack.KeywordHash;
import io.lexenum.processor.codegen.pack.TokenSetPacker;
import io.lexenum.processor.codegen.plan.KeywordTable;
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
  private final DataWriter data;
  private final String otherwise;
  private final IdentityHashMap<KeywordTable, String> lookUps = new IdentityHashMap<>();
  private final List<FieldSpec> fields = new ArrayList<>();
  private final List<MethodSpec> methods = new ArrayList<>();

  KeywordWriter(Names names, List<Effect> effects, DataWriter data) {
    this.names = names;
    this.effects = effects;
    this.data = data;
    otherwise = names.fresh("otherwise");
  }

  /** An expression for the keyword that ends at a position, or else the given value. */
  CodeBlock lookUp(KeywordTable keywords, String position, CodeBlock other) {
    String method = lookUps.get(keywords);
    if (method == null) {
      method = names.fresh("keywordOr");
      lookUps.put(keywords, method);
      CodeBlock caseless = lookUp(keywords.caseless(), true, CodeBlock.of("$L", otherwise));
      methods.add(
          MethodSpec.methodBuilder(method)
              .addModifiers(Modifier.PRIVATE)
              .returns(names.tokens)
              .addParameter(byte[].class, names.bytes)
              .addParameter(int.class, names.pos)
              .addParameter(names.tokens, otherwise)
              .addCode("return $L;\n", lookUp(keywords.exact(), false, caseless))
              .build());
    }
    return CodeBlock.of("$L($L, $L, $L)", method, names.bytes, position, other);
  }

  private CodeBlock lookUp(Map<String, Integer> words, boolean ignoreCase, CodeBlock other) {
    if (words.isEmpty()) {
      return other;
    }
    KeywordHash spread = KeywordHash.choose(words.keySet());
    String table =
        addField(
            ParameterizedTypeName.get(Names.KEYWORDS, names.tokens),
            "KEYWORDS",
            CodeBlock.of(
                "new $T<>($T.values(), 0x$LL, $L, $L)",
                Names.KEYWORDS,
                names.tokens,
                Long.toHexString(spread.multiplier()),
                spread.slots(),
                data.add(
                    "packedKeywords",
                    "Each keyword, and the ordinal of its constant.",
                    TokenSetPacker.keywords(words, effects))));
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
        other);
  }

  private String addField(TypeName type, String wanted, CodeBlock value) {
    String name = names.fresh(wanted);
    fields.add(
        FieldSpec.builder(type, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .initializer(value)
            .build());
    return name;
  }

  void addTo(TypeSpec.Builder lexer) {
    lexer.addFields(fields).addMethods(methods);
  }
}
