package io.lexenum.hosts.lucene;

import static io.lexenum.hosts.lucene.WordBreak.CONNECTOR;
import static io.lexenum.hosts.lucene.WordBreak.DIGIT;
import static io.lexenum.hosts.lucene.WordBreak.FLAG;
import static io.lexenum.hosts.lucene.WordBreak.FLAG_HALF;
import static io.lexenum.hosts.lucene.WordBreak.IN_NUMBER;
import static io.lexenum.hosts.lucene.WordBreak.JOINER;
import static io.lexenum.hosts.lucene.WordBreak.JOINT;
import static io.lexenum.hosts.lucene.WordBreak.LETTER;
import static io.lexenum.hosts.lucene.WordBreak.MARKS;
import static io.lexenum.hosts.lucene.WordBreak.PICTURE;
import static io.lexenum.hosts.lucene.WordBreak.SEGMENT;

import io.lexenum.annotation.Lexicon;
import io.lexenum.annotation.Token;

/**
 * The kinds of words, under the names that Lucene's filters know. In most patterns a lookahead
 * chooses the kind by how the word starts, and {@link WordBreak#SEGMENT} finds its end.
 */
// An index must not change with the JDK that compiled its tokenizer.
@Lexicon(bundledUnicode = true, keepByteOrderMark = true)
enum Word {
  @Token("(?=" + Word.CONNECTORS + "[" + LETTER + DIGIT + WordBreak.KATAKANA + "])" + SEGMENT)
  ALPHANUM,

  // These three beat ALPHANUM where they match the whole word, because they are more specific.
  @Token(
      Word.CONNECTORS
          + Word.DIGITS
          + "(?:"
          + Word.CONNECTORS
          + Word.DIGITS
          + ")*"
          + Word.CONNECTORS)
  NUM,
  @Token("(?:" + WordBreak.KATAKANA + MARKS + ")+")
  KATAKANA,
  @Token("(?:[\\p{Script=Hangul}&&" + LETTER + "]" + MARKS + ")+")
  HANGUL,

  @Token("(?=" + Word.HAN + ")" + SEGMENT)
  IDEOGRAPHIC,
  @Token("(?=" + Word.KANA + ")" + SEGMENT)
  HIRAGANA,

  /** Thai and its neighbours need a dictionary to be split, so a whole run is one token. */
  @Token("(?:" + Word.UNSPACED + MARKS + ")+")
  SOUTHEAST_ASIAN,

  @Token("(?=" + Word.EMOJI_START + "|" + JOINER + PICTURE + ")" + SEGMENT)
  @Token("(?=" + FLAG + "|[#*]" + Word.KEYCAP + ")" + SEGMENT)
  // A few pictures are letters too, and a keycap may show a digit. On their own they are emoji.
  @Token(value = PICTURE + MARKS + "(?:" + JOINT + PICTURE + MARKS + ")*", priority = 1)
  @Token(value = "[0-9]" + Word.KEYCAP + MARKS, priority = 1)
  EMOJI,

  @Token(value = "[^" + Word.MAY_START_WORD + "]+", skip = true)
  // What might have started a word, and did not.
  @Token(
      value = "(?:" + CONNECTOR + MARKS + ")+|[#*" + FLAG_HALF + JOINER + "]",
      skip = true,
      priority = -1)
  GAP;

  private static final String CONNECTORS = "(?:" + CONNECTOR + MARKS + ")*";
  private static final String DIGITS =
      DIGIT + MARKS + "(?:" + IN_NUMBER + MARKS + DIGIT + MARKS + ")*";
  private static final String EMOJI_START =
      "[" + PICTURE + "\\p{Emoji_Modifier}&&[^" + LETTER + "]]";
  private static final String KEYCAP = "\\x{fe0f}?\\x{20e3}";
  private static final String HAN = "[\\p{Script=Han}&&\\p{WB=Other}]";
  private static final String KANA = "[\\p{Script=Hiragana}&&\\p{WB=Other}]";
  private static final String UNSPACED = "[\\p{Line_Break=Complex_Context}&&[^" + DIGIT + "]]";
  private static final String MAY_START_WORD =
      LETTER
          + DIGIT
          + WordBreak.KATAKANA
          + CONNECTOR
          + HAN
          + KANA
          + UNSPACED
          + EMOJI_START
          + FLAG_HALF
          + JOINER
          + "#*";

  /** The value of Lucene's type attribute, such as {@code <NUM>}. */
  final String type = ("<" + name() + ">").intern();
}
