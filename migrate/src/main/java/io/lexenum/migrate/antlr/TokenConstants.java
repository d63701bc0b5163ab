package io.lexenum.migrate.antlr;

import io.lexenum.migrate.draft.Constant;
import io.lexenum.migrate.draft.Draft;
import io.lexenum.migrate.draft.Names;
import io.lexenum.migrate.draft.Place;
import io.lexenum.processor.spec.JavaText;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.antlr.v4.codegen.CodeGenerator;
import org.antlr.v4.misc.CharSupport;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.Vocabulary;
import org.antlr.v4.tool.Grammar;

/**
 * Makes a constant for each token type. The adapter knows one channel for each constant, so a type
 * that the grammar sends to several places gets one more constant for each other place.
 */
final class TokenConstants {
  private final Draft draft;
  private final Vocabulary vocabulary;
  private final CodeGenerator java;
  private final Map<Integer, Constant> byType = new HashMap<>();
  private final Map<List<Integer>, Constant> elsewhere = new HashMap<>();

  /** The grammar may be a parser, which can have types that its lexer has not. */
  TokenConstants(Draft draft, Grammar grammar, Map<String, Commands> rules) {
    this.draft = draft;
    vocabulary = grammar.getVocabulary();
    java = CodeGenerator.create(grammar.tool, grammar, "Java");
    Set<Integer> types = new LinkedHashSet<>();
    rules.forEach((name, commands) -> types.add(grammar.getTokenType(name)));
    IntStream.rangeClosed(Token.MIN_USER_TOKEN_TYPE, vocabulary.getMaxTokenType())
        .forEach(types::add);
    types.remove(Token.INVALID_TYPE);
    // Names first, so that none is taken by one that we make up.
    types.stream().filter(type -> vocabulary.getSymbolicName(type) != null).forEach(this::addNamed);
    types.stream()
        .filter(type -> vocabulary.getSymbolicName(type) == null)
        .forEach(this::addLiteral);

    Map<Constant, Integer> channels = new HashMap<>();
    for (Commands commands : rules.values()) {
      Constant constant = byType.get(commands.type());
      if (constant != null && !commands.skip() && !commands.more()) {
        constant.channel = channels.merge(constant, commands.channel(), Math::min);
      }
    }
  }

  private void addNamed(int type) {
    String name = vocabulary.getSymbolicName(type);
    Constant constant = draft.newConstant(name);
    constant.antlrToken = JavaText.quote(name);
    byType.put(type, constant);
  }

  private void addLiteral(int type) {
    String literal = vocabulary.getLiteralName(type);
    if (literal != null) {
      Constant constant =
          draft.newConstant(Names.ofText(CharSupport.getStringFromGrammarStringLiteral(literal)));
      // As the generated parser's VOCABULARY spells it.
      String spelled =
          java.getTarget().getTargetStringLiteralFromANTLRStringLiteral(java, literal, false, true);
      constant.antlrToken = "\"'" + spelled + "'\"";
      byType.put(type, constant);
    }
  }

  Constant of(String rule, Place place, Commands commands) {
    Constant usual = byType.get(commands.type());
    if (commands.more() && usual != null && usual.name.equals(rule)) {
      return usual;
    }
    if (commands.more() || usual == null) {
      Constant own = draft.newConstant(rule);
      if (!commands.more() && !commands.skip()) {
        draft.todo(
            place,
            own.comments,
            rule + " gives the token type " + commands.type() + ", which has no constant.",
            "");
      }
      return own;
    }
    if (usual.channel == (commands.skip() ? Token.DEFAULT_CHANNEL : commands.channel())) {
      return usual;
    }
    return elsewhere.computeIfAbsent(
        List.of(commands.type(), commands.skip() ? -1 : commands.channel()),
        unseen -> {
          Constant own = draft.newConstant(rule.equals(usual.name) ? rule + "_SKIPPED" : rule);
          own.antlrToken = usual.antlrToken;
          own.channel = commands.skip() ? Token.DEFAULT_CHANNEL : commands.channel();
          String where = commands.skip() ? "is skipped" : "goes to channel " + own.channel;
          draft.note(
              place,
              own.comments,
              own.name + " stands for a " + usual.name + " that " + where + ".");
          return own;
        });
  }
}
