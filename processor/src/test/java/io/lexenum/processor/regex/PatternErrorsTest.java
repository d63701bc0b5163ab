package io.lexenum.processor.regex;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.lexenum.processor.regex.PatternException.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each row is a pattern with the fault between « and », some of the problem, and of the mend. */
class PatternErrorsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '~',
      textBlock =
          """
          «+»                ; nothing to repeat  ; "\\\\+"
          a*«*»              ; nothing to repeat  ; "\\\\*"
          a«(»b              ; never closed       ; "\\\\("
          😀«)»              ; no ( before it     ; "\\\\)"
          \\Q(+\\E«)»        ; no ( before it     ; Remove it
          «[»a-z             ; never closed       ; "\\\\["
          «[»]               ; never closed       ; "\\\\[\\\\]"
          «[»\\]             ; never closed       ; "\\\\\\\\"
          (?x)«[»#]          ; never closed       ; starts a comment
          [«z-a»]            ; z-a runs backwards ; "\\\\-"
          [«a-\\d»]          ; single character   ; "\\\\-"
          [«&&»]             ; both sides         ; "\\\\&"
          [«\\b»]            ; character class    ; "\\\\x08"
          a«{»,3}            ; count              ; "{0,3}"
          a«{1,» 2}          ; no closing }       ; without spaces
          a«{3,2}»           ; minimum            ; "{2,3}"
          a«{9999999999}»    ; at most 1,000      ; + or *
          a«\\»              ; backslash          ; "\\\\\\\\"
          «\\y»              ; not an escape      ; "\\\\\\\\y"
          «\\E»              ; no \\Q             ; Remove it
          «\\0»              ; octal              ; "\\\\x00"
          «\\x1»g            ; two hexadecimal    ; "\\\\x1b"
          «\\x{110000}»      ; no such code point ; 10ffff
          «\\u12»            ; four hexadecimal   ; "\\\\u00e9"
          «\\N{NO SUCH}»     ; "NO SUCH"          ; EM DASH
          «\\p{Arrows}»      ; "Arrows"           ; "\\\\p{InArrows}"
          «\\p{alpha}»       ; "alpha"            ; "\\\\p{Alpha}"
          «\\p{WB=Nope}»     ; "WB=Nope"          ; WB=ALetter
          «\\p{Nope}»        ; "Nope"             ; a script
          «\\p{L»            ; no closing }       ; Add the }
          «(?P»n>a)          ; neither a flag     ; <name>
          «(?P<n»>a)         ; another dialect    ; "(?<n>...)"
          «(?P<_1a_b2»>a)    ; another dialect    ; "(?<ab2>...)"
          «(?'n»'a)          ; another dialect    ; "(?<n>...)"
          «(?P<»             ; another dialect    ; "(?<name>...)"
          (?<n>a)«(?P=»n)    ; reference          ; callback
          (?<n>a)«(?P>»n)    ; reference          ; Repeat
          «(?<1»>a)          ; name               ; letter
          (?<n>a)«(?<n>»b)   ; already            ; plain (
          «\\k<n>»           ; earlier group      ; callback
          (a)\\1«(»          ; never closed       ; Add a )
          """)
  void malformed(String marked, String problem, String mend) {
    check(marked, Kind.SYNTAX, problem, mend);
    assertThat(JavaOracle.accepts(unmarked(marked))).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '~',
      textBlock =
          """
          (a|b)«\\1»         ; backreferences     ; callback
          (?<n>a)«\\k<n>»    ; backreferences     ; callback
          C«++»              ; possessive         ; "\\\\+"
          «(?>»a)            ; atomic             ; "(?:"
          «\\G»a             ; \\G                ; Remove it
          «\\X»              ; grapheme clusters  ; "\\\\P{M}\\\\p{M}*"
          a«\\b{g}»          ; grapheme bound     ; \\\\p{M}
          (?«c»)a            ; canonical          ; Normalizer
          «(a|^){2}»         ; only an assertion  ; rounds out
          «(?<=ab)»c         ; exactly one        ; mode
          «(?<=^|a)»c        ; exactly one        ; write ^
          «(a*|b)*»c+?       ; empty string       ; "(a|b)*"
          «(a??){2}»         ; empty string       ; at least one
          a{2}«{3}»          ; ignore             ; "(a{2}){3}"
          «{2}»a             ; ignore             ; "\\\\{"
          «\\ca»             ; control character  ; capital
          [a«&&»]            ; both sides         ; "\\\\&"
          [«&&»a]            ; both sides         ; "\\\\&"
          [a&&[b]«&»c]       ; single &           ; "\\\\&"
          (?x)[a«&» b]       ; single &           ; "\\\\&"
          [a&&[b]c«&&»d]     ; only a part        ; brackets
          [«\\v»-]           ; U+000B alone       ; "\\\\-"
          «(\\R\\R{2})+»     ; \\R                ; "(?:\\\\r\\\\n|\\\\v)"
          """)
  void unsupported(String marked, String problem, String mend) {
    check(marked, Kind.UNSUPPORTED, problem, mend);
    assertThat(JavaOracle.accepts(unmarked(marked))).isTrue();
  }

  @Test
  void countsAreLimited() {
    check("a«{1001}»", Kind.TOO_LARGE, "1,000", "cannot be raised");
    check("a«{2,1001}»?", Kind.TOO_LARGE, "1,000", "cannot be raised");
    check("a«{1001,}»", Kind.TOO_LARGE, "1,000", "cannot be raised");
  }

  @Test
  void nestingIsLimited() {
    String deep = "(".repeat(250) + "«(»" + "(".repeat(4749) + "a" + ")".repeat(5000);
    check(deep, Kind.TOO_LARGE, "250", "cannot be raised");
    check(deep.replace('(', '[').replace(')', ']'), Kind.TOO_LARGE, "250", "cannot be raised");
    check("(".repeat(250) + "«[»a]" + ")".repeat(250), Kind.TOO_LARGE, "250", "split");
  }

  private static void check(String marked, Kind kind, String problem, String mend) {
    String pattern = unmarked(marked);
    PatternException e = assertThrows(PatternException.class, () -> Patterns.regex(pattern, false));
    assertThat(e.problem()).contains(problem);
    assertThat(e.mend()).contains(mend);
    assertThat(e.kind()).isEqualTo(kind);
    assertThat(new StringBuilder(pattern).insert(e.to(), '»').insert(e.from(), '«').toString())
        .isEqualTo(marked);
  }

  private static String unmarked(String marked) {
    return marked.replace("«", "").replace("»", "");
  }
}
