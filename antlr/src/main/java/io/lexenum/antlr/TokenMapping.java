package io.lexenum.antlr;

import io.lexenum.runtime.Lexer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.Vocabulary;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the constants of a token enum with the token types of an ANTLR parser, and makes token
 * sources. It is immutable, so one can serve every thread.
 *
 * @param <K> the token enum
 */
@SuppressWarnings("EnumOrdinal") // An array is quicker than an EnumMap of boxed numbers.
public final class TokenMapping<K extends Enum<K>> {
  private final Vocabulary vocabulary;

  // By ordinal.
  private final int[] types;
  private final int[] channels;

  private final boolean hidesAny;

  /** Null until a source has come to the end. Threads may race, since all find the same. */
  Feed.@Nullable End<K> end;

  private TokenMapping(Vocabulary vocabulary, int[] types, int[] channels) {
    this.vocabulary = vocabulary;
    this.types = types;
    this.channels = channels;
    hidesAny = !Arrays.equals(channels, new int[channels.length]);
  }

  /**
   * Starts a mapping in which each constant stands for the token type of its own name.
   *
   * @param <K> the token enum
   * @param tokens its class
   * @param vocabulary the {@code VOCABULARY} of the generated parser
   * @return a builder
   */
  public static <K extends Enum<K>> Builder<K> builder(Class<K> tokens, Vocabulary vocabulary) {
    return new Builder<>(tokens, Objects.requireNonNull(vocabulary, "vocabulary"));
  }

  /**
   * Lexes a text in place of ANTLR's lexer, with the same positions and recovery from errors. It
   * matches what {@code LA} gives from the stream's current index on, and does not move the stream.
   *
   * @param input the text, of known size, as {@code CharStreams} gives it
   * @param newLexer the constructor of the generated lexer
   * @return a source whose tokens refer to {@code input}
   * @throws IllegalArgumentException if the stream gives a character as two surrogates, as {@code
   *     ANTLRInputStream} does with an emoji
   */
  public LexenumTokenSource tokenSource(
      CharStream input, Function<CharSequence, ? extends Lexer<K>> newLexer) {
    return new LexenumTokenSource(new TextFeed<>(this, input, newLexer));
  }

  /**
   * Takes tokens from a lexer on any input, a stream included. Tokens carry their own text and have
   * no input stream. After an error the lexer goes on at the next code point, where ANTLR's would
   * drop all that it had read.
   *
   * @param lexer a lexer that has not yet been moved, and that only the source moves from now on
   * @return a source
   */
  public LexenumTokenSource tokenSource(Lexer<K> lexer) {
    return new LexenumTokenSource(new LexerFeed<>(this, lexer));
  }

  Vocabulary vocabulary() {
    return vocabulary;
  }

  /** {@link Token#INVALID_TYPE} for a constant that is omitted. */
  int typeOf(K kind) {
    return types[kind.ordinal()];
  }

  int channelOf(K kind) {
    return channels[kind.ordinal()];
  }

  boolean hidesAny() {
    return hidesAny;
  }

  /**
   * Collects the exceptions to matching by name.
   *
   * @param <K> the token enum
   */
  public static final class Builder<K extends Enum<K>> {
    private final Class<K> tokens;
    private final Vocabulary vocabulary;
    private final Map<K, String> names;
    private final EnumMap<K, Integer> channels;
    private final EnumSet<K> omitted;

    private Builder(Class<K> tokens, Vocabulary vocabulary) {
      this.tokens = tokens;
      this.vocabulary = vocabulary;
      names = new EnumMap<>(tokens);
      channels = new EnumMap<>(tokens);
      omitted = EnumSet.noneOf(tokens);
    }

    /**
     * Pairs a constant with a token type of another name.
     *
     * @param kind the constant
     * @param name a rule's name, {@code EOF}, or a literal in its quotes, such as {@code '+'}
     * @return this builder
     */
    public Builder<K> map(K kind, String name) {
      names.put(kind, Objects.requireNonNull(name, "name"));
      return this;
    }

    /**
     * Sends tokens to the hidden channel, skipped ones too, which are otherwise dropped.
     *
     * @param kinds their constants
     * @return this builder
     */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public final Builder<K> hide(K... kinds) {
      return channel(Token.HIDDEN_CHANNEL, kinds);
    }

    /**
     * Sends tokens to a channel of the grammar's own, skipped ones too. The last call for a
     * constant counts.
     *
     * @param channel its number, such as the generated lexer's {@code COMMENTS}
     * @param kinds their constants
     * @return this builder
     * @throws IllegalArgumentException if the number is not above that of the default channel, 0
     */
    @SafeVarargs
    public final Builder<K> channel(int channel, K... kinds) {
      if (channel <= Token.DEFAULT_CHANNEL) {
        throw new IllegalArgumentException(
            "Channel "
                + channel
                + " is not above the default channel, 0, where tokens go by themselves");
      }
      for (K kind : kinds) {
        channels.put(kind, channel);
      }
      return this;
    }

    /**
     * Names constants that the grammar does not have. Their tokens never reach the parser, and
     * those of an omitted {@code @Unmatched} constant go to the error listeners.
     *
     * @param kinds the constants
     * @return this builder
     */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public final Builder<K> omit(K... kinds) {
      Collections.addAll(omitted, kinds);
      return this;
    }

    /**
     * Checks the enum against the vocabulary.
     *
     * @return the mapping
     * @throws IllegalArgumentException listing every constant without a token type, and every token
     *     type without a constant
     */
    public TokenMapping<K> build() {
      Map<String, Integer> typesByName = typesByName();
      Map<K, Integer> types = new EnumMap<>(tokens);
      List<String> faults = new ArrayList<>();
      for (K kind : EnumSet.allOf(tokens)) {
        String name = names.getOrDefault(kind, kind.name());
        Integer type = typesByName.get(name);
        if (omitted.contains(kind)) {
          if (channels.containsKey(kind) || names.containsKey(kind)) {
            faults.add(kind.name() + " is omitted, so it cannot be hidden or mapped too.");
          }
        } else if (type == null) {
          faults.add(
              "The grammar has no token " + name + ". Rename, map or omit " + kind.name() + ".");
        } else {
          types.put(kind, type);
        }
      }
      Set<Integer> served = new HashSet<>(types.values());
      for (int type = Token.MIN_USER_TOKEN_TYPE; type <= vocabulary.getMaxTokenType(); type++) {
        String name = vocabulary.getSymbolicName(type);
        name = name == null ? vocabulary.getLiteralName(type) : name;
        if (name != null && !served.contains(type)) {
          faults.add("No constant stands for the token " + name + ". Add one, or map one to it.");
        }
      }
      if (!faults.isEmpty()) {
        throw new IllegalArgumentException(
            tokens.getSimpleName()
                + " does not fit the grammar:\n  "
                + String.join("\n  ", faults));
      }
      return new TokenMapping<>(vocabulary, byOrdinal(types), byOrdinal(channels));
    }

    /** The others get 0, which is both the invalid type and the default channel. */
    private int[] byOrdinal(Map<K, Integer> numbers) {
      int[] array = new int[tokens.getEnumConstants().length];
      for (Map.Entry<K, Integer> number : numbers.entrySet()) {
        array[number.getKey().ordinal()] = number.getValue();
      }
      return array;
    }

    private Map<String, Integer> typesByName() {
      Map<String, Integer> types = new HashMap<>(Map.of("EOF", Token.EOF));
      for (int type = Token.MIN_USER_TOKEN_TYPE; type <= vocabulary.getMaxTokenType(); type++) {
        for (String name :
            new String[] {vocabulary.getSymbolicName(type), vocabulary.getLiteralName(type)}) {
          if (name != null) {
            types.put(name, type);
          }
        }
      }
      return types;
    }
  }
}
