package io.lexenum.migrate.draft;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** Gives out Java names, each once. */
public final class Names {
  private static final Map<Character, String> PUNCTUATION = new HashMap<>();

  static {
    String table =
        "(LPAREN )RPAREN [LBRACKET ]RBRACKET {LBRACE }RBRACE <LT >GT =EQ +PLUS -MINUS *STAR /SLASH"
            + " \\BACKSLASH .DOT ;SEMI !BANG ?QUESTION &AMP |BAR ^CARET %PERCENT #HASH @AT $DOLLAR"
            + " 'QUOTE \"DQUOTE `BACKTICK _UNDERSCORE \nLF \rCR \tTAB";
    PUNCTUATION.putAll(Map.of(' ', "SPACE", ',', "COMMA", ':', "COLON", '~', "TILDE"));
    for (String entry : table.split(" ", -1)) {
      PUNCTUATION.put(entry.charAt(0), entry.substring(1));
    }
  }

  private final Set<String> taken = new HashSet<>();

  /** The wanted name, mended if Java would not take it and numbered if it is in use. */
  public String fresh(String wanted) {
    StringBuilder mended = new StringBuilder();
    wanted.codePoints().forEach(c -> mended.appendCodePoint(isNamePart(c) ? c : '_'));
    if (!SourceVersion.isIdentifier(mended)) {
      mended.insert(0, "N");
    }
    String base = SourceVersion.isKeyword(mended) ? mended + "_" : mended.toString();
    String name = base;
    for (int number = 2; !taken.add(name); number++) {
      name = base + "_" + number;
    }
    return name;
  }

  /** Keeps a name from being given out. */
  public void reserve(String name) {
    taken.add(name);
  }

  private static boolean isNamePart(int c) {
    return Character.isJavaIdentifierPart(c) && !Character.isIdentifierIgnorable(c);
  }

  /** {@code SqlToken} for a grammar called {@code sql} or {@code SqlLexer}. */
  public static String ofEnum(String grammar) {
    String words =
        Pattern.compile("(?:^|[-_. ]+)(.)")
            .matcher(grammar.replaceFirst("(?i)(?<=.)[-_.]?(?:lexer|scanner)$", ""))
            .replaceAll(first -> Matcher.quoteReplacement(first.group(1).toUpperCase(Locale.ROOT)));
    return new Names().fresh(words + "Token");
  }

  /** {@code HEX_DIGIT} for {@code HexDigit}. */
  public static String upperSnake(String name) {
    return name.replaceAll(
            "(?<=[a-z0-9])(?=[A-Z][a-z])|(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})", "_")
        .toUpperCase(Locale.ROOT);
  }

  /** {@code hexDigit} for {@code HEX_DIGIT}. */
  public static String lowerCamel(String name) {
    return Pattern.compile("_+(.)")
        .matcher(upperSnake(name).toLowerCase(Locale.ROOT))
        .replaceAll(letter -> Matcher.quoteReplacement(letter.group(1).toUpperCase(Locale.ROOT)));
  }

  /** {@code WHILE} for {@code while}, and {@code LT_EQ} for {@code <=}. */
  public static String ofText(String text) {
    return Pattern.compile("(?s)[A-Za-z0-9]+(?:[-_ ][A-Za-z0-9]+)*|.")
        .matcher(text)
        .results()
        .limit(6)
        .map(part -> ofPart(part.group()))
        .collect(joining("_"));
  }

  private static String ofPart(String part) {
    int first = part.codePointAt(0);
    String name = PUNCTUATION.get(part.charAt(0));
    if (name == null) {
      name =
          first < 0x80 && Character.isLetterOrDigit(first)
              ? upperSnake(part)
              : Character.getName(first);
    }
    return name == null ? String.format("U%04X", first) : name.replaceAll("\\W+", "_");
  }
}
