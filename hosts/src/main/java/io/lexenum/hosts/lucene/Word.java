package io.lexenum.hosts.lucene;

import io.lexenum.annotation.Fragment;
import io.lexenum.annotation.Lexicon;
import io.lexenum.annotation.Token;

/**
 * The kinds of words, under the names that Lucene's filters know. In most patterns a lookahead
 * chooses the kind by how the word starts, and the fragment {@code segment} finds its end.
 *
 * <p>The fragments are the rules for word boundaries in Unicode Standard Annex 29. A rule such as
 * "do not break between a letter and a digit" becomes a letter with a lookahead for a digit. The
 * lookaheads cost nothing at run time, since they become part of the automaton.
 */
// An index must not change with the JDK that compiled its tokenizer.
@Lexicon(bundledUnicode = true, keepByteOrderMark = true)
// Sets of characters.
@Fragment(name = "letter", value = "\\p{WB=ALetter}|(?&hebrew)")
@Fragment(name = "hebrew", value = "\\p{WB=Hebrew_Letter}")
@Fragment(name = "digit", value = "\\p{WB=Numeric}")
@Fragment(name = "katakana", value = "\\p{WB=Katakana}")
@Fragment(name = "wordPart", value = "(?&letter)|(?&digit)|(?&katakana)")
@Fragment(name = "connector", value = "\\p{WB=ExtendNumLet}")
@Fragment(name = "picture", value = "\\p{Extended_Pictographic}")
@Fragment(name = "joiner", value = "\\p{WB=ZWJ}")
@Fragment(name = "flagHalf", value = "\\p{WB=Regional_Indicator}")
@Fragment(name = "inWord", value = "[\\p{WB=MidLetter}\\p{WB=MidNumLet}\\p{WB=Single_Quote}]")
@Fragment(name = "inNumber", value = "[\\p{WB=MidNum}\\p{WB=MidNumLet}\\p{WB=Single_Quote}]")
@Fragment(name = "han", value = "[\\p{Script=Han}&&\\p{WB=Other}]")
@Fragment(name = "kana", value = "[\\p{Script=Hiragana}&&\\p{WB=Other}]")
@Fragment(name = "unspaced", value = "[\\p{Line_Break=Complex_Context}&&\\P{WB=Numeric}]")
@Fragment(name = "emojiStart", value = "(?!(?&letter))(?:(?&picture)|\\p{Emoji_Modifier})")
@Fragment(
    name = "mayStartWord",
    value =
        "(?&wordPart)|(?&connector)|(?&han)|(?&kana)|(?&unspaced)|(?&emojiStart)"
            + "|(?&flagHalf)|(?&joiner)|[#*]")
// WB4: accents and the like belong to the character before them.
@Fragment(name = "marks", value = "[\\p{WB=Extend}\\p{WB=Format}\\p{WB=ZWJ}]*")
// The place between a zero-width joiner and a picture.
@Fragment(name = "joint", value = "(?<=(?&joiner))(?=(?&picture))")
// WB15 and WB16: regional indicators go in pairs.
@Fragment(name = "flag", value = "(?&flagHalf)(?&marks)(?&flagHalf)(?&marks)")
// What is never split, whatever follows it. By WB7a a Hebrew word may end in an apostrophe.
@Fragment(name = "unit", value = "(?&hebrew)(?&marks)'(?&marks)|(?&flag)|(?s:.)(?&marks)")
// Each of these is followed by no boundary. They are named after the rules that say so.
@Fragment(name = "WB3c", value = "(?&unit)(?&joint)")
@Fragment(name = "WB5_8_9_10", value = "(?:(?&letter)|(?&digit))(?&marks)(?=(?&letter)|(?&digit))")
@Fragment(name = "WB6_7", value = "(?&letter)(?&marks)(?&inWord)(?&marks)(?=(?&letter))")
@Fragment(name = "WB7b_7c", value = "(?&hebrew)(?&marks)\"(?&marks)(?=(?&hebrew))")
@Fragment(name = "WB11_12", value = "(?&digit)(?&marks)(?&inNumber)(?&marks)(?=(?&digit))")
@Fragment(name = "WB13", value = "(?&katakana)(?&marks)(?=(?&katakana))")
@Fragment(name = "WB13a", value = "(?:(?&wordPart)|(?&connector))(?&marks)(?=(?&connector))")
@Fragment(name = "WB13b", value = "(?&connector)(?&marks)(?=(?&wordPart))")
// The text up to the next boundary. No word starts with a space, so those rules are left out.
@Fragment(
    name = "segment",
    value =
        "(?:(?&WB3c)|(?&WB5_8_9_10)|(?&WB6_7)|(?&WB7b_7c)|(?&WB11_12)|(?&WB13)|(?&WB13a)"
            + "|(?&WB13b))*(?&unit)")
@Fragment(name = "connectors", value = "(?:(?&connector)(?&marks))*")
@Fragment(name = "digits", value = "(?&digit)(?&marks)(?:(?&inNumber)(?&marks)(?&digit)(?&marks))*")
@Fragment(name = "keycap", value = "\\x{fe0f}?\\x{20e3}")
enum Word {
  @Token("(?=(?&connectors)(?&wordPart))(?&segment)")
  ALPHANUM,

  // These three beat ALPHANUM where they match the whole word, because they are more specific.
  @Token("(?:(?&connectors)(?&digits))+(?&connectors)")
  NUM,
  @Token("(?:(?&katakana)(?&marks))+")
  KATAKANA,
  @Token("(?:[\\p{Script=Hangul}&&\\p{WB=ALetter}](?&marks))+")
  HANGUL,

  @Token("(?=(?&han))(?&segment)")
  IDEOGRAPHIC,
  @Token("(?=(?&kana))(?&segment)")
  HIRAGANA,

  /** Thai and its neighbours need a dictionary to be split, so a whole run is one token. */
  @Token("(?:(?&unspaced)(?&marks))+")
  SOUTHEAST_ASIAN,

  @Token("(?=(?&emojiStart)|(?&joiner)(?&picture))(?&segment)")
  @Token("(?=(?&flag)|[#*](?&keycap))(?&segment)")
  // A few pictures are letters too, and a keycap may show a digit. On their own they are emoji.
  @Token(value = "(?&picture)(?&marks)(?:(?&joint)(?&picture)(?&marks))*", priority = 1)
  @Token(value = "[0-9](?&keycap)(?&marks)", priority = 1)
  EMOJI,

  @Token(value = "(?s)(?:(?!(?&mayStartWord)).)+", skip = true)
  // What might have started a word, and did not.
  @Token(
      value = "(?:(?&connector)(?&marks))+|[#*]|(?&flagHalf)|(?&joiner)",
      skip = true,
      priority = -1)
  GAP;

  /** The value of Lucene's type attribute, such as {@code <NUM>}. */
  final String type = ("<" + name() + ">").intern();
}
