package io.lexenum.migrate.antlr;

import static java.util.stream.Collectors.joining;

import io.lexenum.processor.spec.JavaText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.antlr.v4.codegen.CodeGenerator;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.tool.LexerGrammar;
import org.jspecify.annotations.Nullable;

/** The numbers and names by which callers know a lexer's tokens, channels, modes and rules. */
final class LexerNames {
  private final LexerGrammar lexer;
  private final CodeGenerator java;

  LexerNames(LexerGrammar lexer) {
    this.lexer = lexer;
    java = CodeGenerator.create(lexer.tool, lexer, "Java");
  }

  /** What ANTLR calls the constant. It differs for a name that is a word of Java. */
  String constant(String name) {
    return java.getTarget().escapeIfNeeded(name);
  }

  /** The file from which ANTLR reads the types for a parser's {@code tokenVocab}. */
  String tokensFile() {
    return Stream.of(lexer.tokenNameToTypeMap, lexer.stringLiteralToTypeMap)
        .flatMap(types -> types.entrySet().stream())
        .filter(it -> it.getValue() >= Token.MIN_USER_TOKEN_TYPE)
        .map(it -> it.getKey() + "=" + it.getValue() + "\n")
        .collect(joining());
  }

  void writeFields(ClassText out) {
    Map<String, Integer> modes = new LinkedHashMap<>();
    lexer.modes.keySet().forEach(mode -> modes.put(mode, modes.size()));
    writeConstants("Token types", lexer.tokenNameToTypeMap, out);
    writeConstants("Channels", lexer.channelNameToValueMap, out);
    writeConstants("Modes", modes, out);
    List<String> channels = new ArrayList<>(List.of("DEFAULT_TOKEN_CHANNEL", "HIDDEN"));
    channels.addAll(lexer.channelNameToValueMap.keySet());
    writeArray("channelNames", channels, out);
    writeArray("modeNames", lexer.modes.keySet(), out);
    out.member(
        """
        public static final String[] ruleNames = listRuleNames();
        public static final Vocabulary VOCABULARY =
            new VocabularyImpl(listLiteralNames(), listSymbolicNames());

        /** @deprecated as in ANTLR. Use {@link #VOCABULARY}. */
        @Deprecated public static final String[] tokenNames = listTokenNames();
        """);
  }

  /** Each long list has a method, since one initializer could not hold those of a large grammar. */
  void writeMethods(ClassText out) {
    String file = String.valueOf(java.g.fileName).replaceFirst("(?s).*[/\\\\]", "");
    writeGetter("String getGrammarFileName", quote(file), out);
    writeGetter("String[] getRuleNames", "ruleNames", out);
    writeGetter("String[] getChannelNames", "channelNames", out);
    writeGetter("String[] getModeNames", "modeNames", out);
    writeGetter("Vocabulary getVocabulary", "VOCABULARY", out);
    out.member(
        """
        @Deprecated
        @Override
        public String[] getTokenNames() {
          return tokenNames;
        }

        private static String[] listTokenNames() {
          String[] names = listSymbolicNames();
          for (int type = 0; type < names.length; type++) {
            String literal = VOCABULARY.getLiteralName(type);
            names[type] = literal != null ? literal : names[type] != null ? names[type] : "<INVALID>";
          }
          return names;
        }
        """);
    writeList("listRuleNames", lexer.rules.keySet().toArray(String[]::new), out);
    writeList("listLiteralNames", lexer.getTokenLiteralNames(), out);
    writeList("listSymbolicNames", lexer.getTokenSymbolicNames(), out);
  }

  /** Those up to 0 are inherited. */
  private void writeConstants(String title, Map<String, Integer> values, ClassText out) {
    List<String> items =
        values.entrySet().stream()
            .filter(it -> it.getValue() > 0)
            .map(it -> constant(it.getKey()) + " = " + it.getValue())
            .toList();
    if (!items.isEmpty()) {
      out.member("// %s\npublic static final int", title);
      out.list(3, items, ";");
    }
  }

  private void writeArray(String name, Collection<String> names, ClassText out) {
    out.member("public static String[] %s = {", name);
    out.list(2, names.stream().map(LexerNames::quote).toList(), "");
    out.add(1, "};");
  }

  private static void writeGetter(String typeAndName, String value, ClassText out) {
    out.member("@Override\npublic %s() {\n  return %s;\n}", typeAndName, value);
  }

  private void writeList(String method, @Nullable String[] names, ClassText out) {
    int count = names.length;
    while (count > 0 && names[count - 1] == null) {
      count--;
    }
    out.member("private static String[] %s() {\n  return new String[] {", method);
    out.list(3, Stream.of(names).limit(count).map(this::spelled).toList(), "");
    out.add(2, "};");
    out.add(1, "}");
  }

  /** As a generated parser's vocabulary spells it. */
  private String spelled(@Nullable String name) {
    if (name == null || !name.startsWith("'")) {
      return name == null ? "null" : quote(name);
    }
    String text =
        java.getTarget().getTargetStringLiteralFromANTLRStringLiteral(java, name, false, true);
    return JavaText.toAscii("\"'" + text + "'\"");
  }

  static String quote(String text) {
    return JavaText.toAscii(JavaText.quote(text));
  }
}
