package io.lexenum.antlr;

import io.lexenum.runtime.Lexer;
import io.lexenum.runtime.Slot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.Vocabulary;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.LexerATNSimulator;
import org.antlr.v4.runtime.dfa.DFA;
import org.jspecify.annotations.Nullable;

/**
 * The rules of a class that the importer wrote with {@code --drop-in}. That class extends ANTLR's
 * lexer, which works as ever but for one step: a Lexenum lexer finds the next match.
 *
 * <p>The enum has a constant for each rule, in the grammar's order. A match has the token type of
 * the same name, if there is one. Set the rules up in a static initializer. From then on, threads
 * can share them.
 *
 * @param <K> the enum
 * @param <L> its lexer
 */
public final class LexerRules<K extends Enum<K>, L extends Lexer<K>> {
  final List<K> constants;
  final K unmatched;
  final Function<CharSequence, L> newLexer;

  /** By ordinal. */
  final int[] types;

  /** For each of ANTLR's modes, what takes the lexer there. Null if the mode has no pattern. */
  final List<@Nullable Consumer<L>> entries = new ArrayList<>();

  final ATN handOver;
  final DFA[] handOverCache;
  @Nullable Slot<BiPredicate<Integer, Integer>> predicates;
  @Nullable InterpretedRules interpreted;
  boolean surrogatesDiffer;

  private final List<String> modeNames;

  /**
   * Starts with patterns in the first mode only.
   *
   * @param unmatched the enum's {@code @Unmatched} constant
   * @param newLexer the constructor of its lexer
   * @param vocabulary the token types
   * @param modeNames ANTLR's modes
   */
  public LexerRules(
      K unmatched, Function<CharSequence, L> newLexer, Vocabulary vocabulary, String[] modeNames) {
    this.unmatched = unmatched;
    this.newLexer = newLexer;
    this.modeNames = List.of(modeNames);
    constants = List.of(unmatched.getDeclaringClass().getEnumConstants());
    types = typesOf(vocabulary);
    for (int mode = 0; mode < modeNames.length; mode++) {
      entries.add(mode == 0 ? lexer -> {} : null);
    }
    handOver = AtnBuilder.handingOver(modeNames.length, vocabulary.getMaxTokenType());
    handOverCache = AtnBuilder.newCache(handOver);
  }

  private int[] typesOf(Vocabulary vocabulary) {
    Map<String, Integer> byName = new HashMap<>();
    int literals = 0;
    for (int type = Token.MIN_USER_TOKEN_TYPE; type <= vocabulary.getMaxTokenType(); type++) {
      String name = vocabulary.getSymbolicName(type);
      // ANTLR numbers the literals that only the parser has.
      byName.put(name != null ? name : "T__" + literals++, type);
    }
    return constants.stream()
        .mapToInt(rule -> byName.getOrDefault(rule.name(), Token.INVALID_TYPE))
        .toArray();
  }

  /**
   * Names the lexer's modes.
   *
   * @param <M> the lexer's {@code Mode}
   * @param switchMode the lexer's method of that name
   * @param modes one for each of ANTLR's modes, or null where that has no pattern
   * @return these rules
   */
  @SafeVarargs
  public final <M> LexerRules<K, L> modes(BiConsumer<L, M> switchMode, @Nullable M... modes) {
    for (int i = 0; i < modes.length; i++) {
      M mode = modes[i];
      entries.set(i, mode == null ? null : lexer -> switchMode.accept(lexer, mode));
    }
    return this;
  }

  /**
   * Lets the enum's guards ask the class's {@code sempred}.
   *
   * @param slot gets a test that takes the number of a predicate, and how many chars of the match
   *     come before it
   * @return these rules
   */
  public LexerRules<K, L> predicates(Slot<BiPredicate<Integer, Integer>> slot) {
    predicates = slot;
    return this;
  }

  /**
   * Adds rules that no pattern can stand for. ANTLR's runtime interprets them wherever one of them
   * can start, and they compete with the patterns by length and then by order.
   *
   * @param lines rules, fragments and modes in ANTLR's notation, without commands, ranges and
   *     Unicode properties. {@code {3}?} asks the class's {@code sempred} with that number, and
   *     {@code {3}} calls its {@code action}. The lines are joined as they are
   * @return these rules
   * @throws IllegalArgumentException if the text cannot be read, or a rule has no constant
   */
  @SuppressWarnings("EnumOrdinal") // The constants are in the order of the rules.
  public LexerRules<K, L> interpreting(String... lines) {
    Class<K> type = unmatched.getDeclaringClass();
    interpreted =
        new InterpretedRules(
            RuleParser.parse(
                String.join("", lines), modeNames, name -> Enum.valueOf(type, name).ordinal()));
    return this;
  }

  /**
   * Declares that the patterns tell surrogates apart. A stream that gives each half of a pair an
   * index of its own, as {@code ANTLRInputStream} does, is then refused if it holds a pair.
   *
   * @return these rules
   */
  public LexerRules<K, L> tellingSurrogatesApart() {
    surrogatesDiffer = true;
    return this;
  }

  /**
   * Makes the interpreter of one lexer.
   *
   * @param lexer the instance of the class
   * @param afterMatch runs a rule's actions and commands, given the index where its match starts
   * @return the value for {@code _interp}
   */
  public LexerATNSimulator interpreter(
      org.antlr.v4.runtime.Lexer lexer, ObjIntConsumer<K> afterMatch) {
    return new EnumSimulator<>(this, lexer, afterMatch);
  }

  /**
   * Gives an automaton for code that installs an interpreter of its own. It has none of the rules.
   * It matches nothing and calls the class's {@code action} with the number -1, which must call
   * {@code match} of our {@link #interpreter}. The other one still counts lines and columns.
   *
   * @return the value for {@code _ATN}
   */
  public ATN atn() {
    return handOver;
  }
}
