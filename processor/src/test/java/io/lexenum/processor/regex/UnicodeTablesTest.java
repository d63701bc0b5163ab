package io.lexenum.processor.regex;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static io.lexenum.processor.regex.UnicodeData.BUNDLED;
import static io.lexenum.processor.regex.UnicodeData.JDK;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.lang.UScript;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The bundled tables against ICU4J and the JDK. The build asks ICU4J for whole sets, and these
 * tests ask it about each code point.
 */
class UnicodeTablesTest {
  /** The code points of which the JDK's Unicode already says what the tables' does. */
  private static final CodePointSet UNCHANGED = where(UnicodeTablesTest::isUnchanged);

  static List<String> binaryProperties() {
    return List.of(
        """
        ASCII_Hex_Digit Alphabetic Bidi_Control Bidi_Mirrored Case_Ignorable Cased
        Changes_When_Casefolded Changes_When_Casemapped Changes_When_Lowercased
        Changes_When_NFKC_Casefolded Changes_When_Titlecased Changes_When_Uppercased Dash
        Default_Ignorable_Code_Point Deprecated Diacritic Emoji Emoji_Component Emoji_Modifier
        Emoji_Modifier_Base Emoji_Presentation Extended_Pictographic Extender
        Full_Composition_Exclusion Grapheme_Base Grapheme_Extend Grapheme_Link Hex_Digit
        Hyphen IDS_Binary_Operator IDS_Trinary_Operator IDS_Unary_Operator
        ID_Compat_Math_Continue ID_Compat_Math_Start ID_Continue ID_Start Ideographic
        Join_Control Logical_Order_Exception Lowercase Math Modifier_Combining_Mark
        Noncharacter_Code_Point Pattern_Syntax Pattern_White_Space
        Prepended_Concatenation_Mark Quotation_Mark Radical Regional_Indicator
        Sentence_Terminal Soft_Dotted Terminal_Punctuation Unified_Ideograph Uppercase
        Variation_Selector White_Space XID_Continue XID_Start
        """
            .strip()
            .split("\\s+", -1));
  }

  @ParameterizedTest
  @MethodSource("binaryProperties")
  void binaryPropertyHasIcusMembers(String name) throws PatternException {
    int property = UCharacter.getPropertyEnum(name);
    CodePointSet expected = where(c -> UCharacter.hasBinaryProperty(c, property));
    String shortName = UCharacter.getPropertyName(property, UProperty.NameChoice.SHORT);
    assertThat(property(name, JDK)).isEqualTo(expected);
    assertThat(property(shortName + "=Yes", JDK)).isEqualTo(expected);
    // Java has a meaning of its own for this one, which bundledNamesKeepJavasDefinitions checks.
    assertThat(property((name.equals("Hex_Digit") ? "" : "Is") + name, BUNDLED))
        .isEqualTo(expected);
  }

  /** Binary properties are looked up first, so a new one could change what a pattern means. */
  @Test
  void noBinaryPropertyHidesAnotherName() throws IOException {
    assertThat(rows("binary")).hasSize(binaryProperties().size());
    for (String row : rows("binary")) {
      for (String name : row.substring(1, row.indexOf("|:")).split("\\|", -1)) {
        for (String table : List.of("gc", "sc")) {
          assertWithMessage(name).that(UnicodeTables.set(table, name)).isNull();
        }
        assertThat(name).doesNotMatch("i[ns].*");
      }
    }
  }

  private static List<String> rows(String table) throws IOException {
    try (InputStream in = UnicodeTables.class.getResourceAsStream("unicode/" + table + ".txt")) {
      return new String(in.readAllBytes(), ISO_8859_1).lines().toList();
    }
  }

  @Test
  void theAdviceForAPropertyOfStringsCompiles() throws PatternException {
    PatternException e = assertThrows(PatternException.class, () -> property("RGI_Emoji", JDK));
    String advised = e.mend().split("\"", -1)[1].translateEscapes();
    assertThat(Patterns.regex(advised, false, JDK).regex()).isNotInstanceOf(Regex.Chars.class);
  }

  @ParameterizedTest
  @CsvSource({
    "RGI_Emoji, property of strings",
    "IsBasic_Emoji, property of strings",
    "Emoji_Keycap_Sequence=Yes, property of strings",
    "RGI_Emoji_Modifier_Sequence, property of strings",
    "RGI_Emoji_Flag_Sequence, property of strings",
    "RGI_Emoji_Tag_Sequence, property of strings",
    "RGI_Emoji_ZWJ_Sequence, property of strings",
    "Dash=Maybe, Yes or No",
    "Bidi_Class=L, Only these properties take a value",
    "SB=Wide, SB=ATerm",
    "ea, ea=Wide"
  })
  void anUnknownNameGetsItsCause(String name, String advice) {
    assertThat(assertThrows(PatternException.class, () -> property(name, JDK)).mend())
        .contains(advice);
  }

  @ParameterizedTest
  @CsvSource({
    "Word_Break, WB",
    "Grapheme_Cluster_Break, GCB",
    "Line_Break, lb",
    "Sentence_Break, SB",
    "East_Asian_Width, ea",
    "General_Category, gc",
    "Script, sc",
    "Block, blk"
  })
  void eachValueHasIcusMembers(String name, String shortName) throws PatternException {
    int property = UCharacter.getPropertyEnum(name);
    for (var value : partition(c -> UCharacter.getIntPropertyValue(c, property)).entrySet()) {
      String brief = UCharacter.getPropertyValueName(property, value.getKey(), 0);
      String full = UCharacter.getPropertyValueName(property, value.getKey(), 1);
      // Java has no colon, so the JDK does not know the first.
      assertWithMessage(full).that(property(name + ":" + full, JDK)).isEqualTo(value.getValue());
      assertWithMessage(full)
          .that(property(shortName + "=" + brief, BUNDLED))
          .isEqualTo(value.getValue());
    }
  }

  @Test
  void scriptExtensionsHaveIcusMembers() throws PatternException {
    Map<BitSet, Integer> numbers = new HashMap<>();
    BitSet scripts = new BitSet();
    Map<Integer, CodePointSet> byScripts =
        partition(
            c -> {
              UScript.getScriptExtensions(c, scripts);
              if (!numbers.containsKey(scripts)) {
                numbers.put((BitSet) scripts.clone(), numbers.size());
              }
              return numbers.get(scripts);
            });
    Map<Integer, CodePointSet> expected = new HashMap<>();
    numbers.forEach(
        (some, number) ->
            some.stream()
                .forEach(it -> expected.merge(it, byScripts.get(number), CodePointSet::union)));
    assertThat(expected.size()).isAtLeast(170);
    for (var script : expected.entrySet()) {
      String name = UScript.getName(script.getKey());
      assertWithMessage(name).that(property("scx=" + name, JDK)).isEqualTo(script.getValue());
    }
  }

  @Test
  void longNamesOfCategoriesHaveIcusMembers() throws PatternException {
    int masks = UProperty.GENERAL_CATEGORY_MASK;
    Map<Integer, CodePointSet> byType = partition(UCharacter::getType);
    for (String name :
        "Letter Cased_Letter Mark Number Punctuation Symbol Separator Other Math_Symbol"
            .split(" ", -1)) {
      int mask = UCharacter.getPropertyValueEnum(masks, name);
      CodePointSet.Builder expected = new CodePointSet.Builder();
      byType.forEach(
          (type, set) -> expected.add((mask >> type & 1) == 1 ? set : CodePointSet.EMPTY));
      assertWithMessage(name).that(property(name, JDK)).isEqualTo(expected.build());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "\\p{xid start}, \\p{XID_Start}",
    "\\p{IsXIDS}, \\p{XID_Start}",
    "\\p{is-xid-continue}, \\p{XID_Continue}",
    "\\p{ Word_Break = A_Letter }, \\p{WB=LE}",
    "\\p{Emoji=F}, \\P{Emoji}",
    "\\p{Greek}, \\p{sc:Grek}",
    "\\p{Inherited}, \\p{sc:Zinh}",
    "\\p{InKawi}, [\\x{11f00}-\\x{11f5f}]",
    "\\p{WB=E_Base}, [a&&b]",
    "\\p{Any}, (?s).",
    "\\p{Assigned}, \\P{Unassigned}",
    "(?i)\\p{Uppercase_Letter}, \\p{Cased_Letter}"
  })
  void spellingsMeanTheSame(String one, String other) throws PatternException {
    assertThat(set(one, false, JDK)).isEqualTo(set(other, false, JDK));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "WB",
        "WB=",
        "=",
        "Emoji=Maybe",
        "ALetter",
        "lu|uppercaseletter",
        "digit",
        "alnum",
        "NFC_Inert"
      })
  void otherNamesAreErrors(String name) {
    for (UnicodeData unicode : UnicodeData.values()) {
      assertThat(assertThrows(PatternException.class, () -> property(name, unicode)).problem())
          .contains(Hints.quoted(name));
    }
  }

  @Test
  void whatTheJdkKnowsFollowsTheJdk() throws PatternException {
    assertThat(property("Lu", JDK))
        .isEqualTo(where(c -> Character.getType(c) == Character.UPPERCASE_LETTER));
    CodePointSet emoji = JdkProperties.named("IsEmoji", false, false);
    assertThat(emoji != null).isEqualTo(Runtime.version().feature() >= 21);
    assertThat(property("IsEmoji", JDK)).isEqualTo(emoji != null ? emoji : property("Emoji", JDK));
  }

  @ParameterizedTest
  @CsvSource({
    "'', L Lu LC LD L1 all C IsNd gc=Alpha Alpha Punct ASCII IsASCII IsLatin sc=Hani InGreek",
    "'', IsAlpha IsLower IsSpace IsPunct IsXDigit IsAlnum IsCntrl IsDigit IsBlank IsGraph IsPrint",
    "'', IsAssigned IsControl IsHex_Digit IsJoinControl IsLetter IsTitlecase IsWhiteSpace IsWord",
    "'', javaLowerCase javaUpperCase javaTitleCase javaAlphabetic javaIdeographic javaDigit",
    "'', javaDefined javaLetter javaLetterOrDigit javaSpaceChar javaWhitespace javaISOControl",
    "'', javaJavaIdentifierStart javaJavaIdentifierPart javaIdentifierIgnorable javaMirrored",
    "'', javaUnicodeIdentifierStart javaUnicodeIdentifierPart IsjavaDigit",
    "(?i), Lu gc=Lt IsLl Lower IsUpper IsLowercase IsTitlecase javaUpperCase javaTitleCase",
    "(?U), Alpha upper Graph XDigit ASCII"
  })
  void bundledNamesKeepJavasDefinitions(String flags, String names) throws PatternException {
    for (String name : names.split(" ", -1)) {
      assertAlikeWhereUnchanged(flags + "\\p{" + name + "}");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"(?U)\\w", "(?U)\\D", "(?U)\\s", "(?iu)k", "(?iu)ß", "(?iu)[A-Z]", "(?iu)[µ-ǅ]"})
  void bundledFlagsKeepJavasRules(String pattern) throws PatternException {
    assertAlikeWhereUnchanged(pattern);
  }

  @Test
  void bundledDataKnowsLettersThatJdk17DoesNot() throws PatternException {
    // Vithkuqi came with Unicode 14.
    for (String pattern :
        List.of("\\pL", "(?U)\\w", "\\p{javaJavaIdentifierStart}", "(?iu)\\x{10570}")) {
      assertWithMessage(pattern).that(set(pattern, false, BUNDLED).contains(0x10597)).isTrue();
    }
  }

  @Test
  void everyScriptAndBlockOfTheJdkIsBundled() throws PatternException {
    for (int c = 0; c < 0x32000; c += 16) {
      Character.UnicodeBlock block = Character.UnicodeBlock.of(c);
      if (Character.isDefined(c)) {
        assertWithMessage("%s", block).that(property("In" + block, BUNDLED).contains(c)).isTrue();
      }
    }
    for (Character.UnicodeScript script : Character.UnicodeScript.values()) {
      assertThat(property("Is" + script, BUNDLED)).isEqualTo(property("sc:" + script, JDK));
    }
  }

  @Test
  void bundledIgnoreCaseIsIcusSimpleFolding() throws PatternException {
    Map<Integer, CodePointSet> groups = new HashMap<>();
    for (int c = 0x80; c <= Character.MAX_CODE_POINT; c++) {
      int folded = UCharacter.foldCase(c, true);
      if (folded != c && folded > 0x7f) {
        groups.merge(
            folded, CodePointSet.of(c).union(CodePointSet.of(folded)), CodePointSet::union);
      }
    }
    for (int c = 0x80; c <= Character.MAX_CODE_POINT; c++) {
      CodePointSet expected = groups.getOrDefault(UCharacter.foldCase(c, true), CodePointSet.of(c));
      if (!CaseRule.FOLD.single(c, BUNDLED).equals(expected)) {
        assertWithMessage("U+%s", Integer.toHexString(c)).fail();
      }
    }
    assertThat(set("[\\x{10570}]", true, BUNDLED).contains(0x10597)).isTrue();
  }

  @Test
  void bundledDataHasNoNamesOfCharactersButSaysWhatToWrite() throws PatternException {
    PatternException e =
        assertThrows(PatternException.class, () -> set("\\N{EM DASH}", false, BUNDLED));
    assertThat(e.kind()).isEqualTo(PatternException.Kind.UNSUPPORTED);
    String advised = e.mend().split("\"", -1)[1].translateEscapes();
    assertThat(set(advised, false, BUNDLED)).isEqualTo(set("\\N{EM DASH}", false, JDK));
  }

  @Test
  void messagesAndDocsNameIcusVersionOfUnicode() throws IOException {
    assertThat(UCharacter.getUnicodeVersion().toString()).startsWith(UnicodeTables.VERSION + ".");
    assertThat(Files.readString(Path.of("../docs/reference/patterns.md")))
        .contains("Unicode " + UnicodeTables.VERSION);
  }

  private static void assertAlikeWhereUnchanged(String pattern) throws PatternException {
    CodePointSet bundled = set(pattern, false, BUNDLED).intersect(UNCHANGED);
    CodePointSet java = set(pattern, false, JDK).intersect(UNCHANGED);
    assertWithMessage(pattern)
        .that(bundled.minus(java).union(java.minus(bundled)))
        .isEqualTo(CodePointSet.EMPTY);
  }

  private static boolean isUnchanged(int c) {
    if (!Character.isDefined(c)) {
      return c > 0x40000 && !UCharacter.isDefined(c);
    }
    // Unicode 15.1 let the two Katakana middle dots continue an identifier.
    return c != 0x30fb
        && c != 0xff65
        && UCharacter.getPropertyValueName(UProperty.GENERAL_CATEGORY, UCharacter.getType(c), 0)
            .equals(JdkProperties.CATEGORIES.get(Character.getType(c)))
        && UCharacter.isUAlphabetic(c) == Character.isAlphabetic(c)
        && UCharacter.isULowercase(c) == Character.isLowerCase(c)
        && UCharacter.isMirrored(c) == Character.isMirrored(c)
        && UCharacter.toUpperCase(c) == Character.toUpperCase(c)
        && (UScript.getScript(c) == UScript.HAN)
            == (Character.UnicodeScript.of(c) == Character.UnicodeScript.HAN);
  }

  private static CodePointSet where(IntPredicate holds) {
    return partition(c -> holds.test(c) ? 1 : 0).get(1);
  }

  private static Map<Integer, CodePointSet> partition(IntUnaryOperator valueOf) {
    Map<Integer, CodePointSet.Builder> builders = new HashMap<>();
    int first = 0;
    int value = valueOf.applyAsInt(0);
    for (int c = 1; c <= Character.MAX_CODE_POINT + 1; c++) {
      int next = c > Character.MAX_CODE_POINT ? -1 : valueOf.applyAsInt(c);
      if (next != value) {
        builders.computeIfAbsent(value, unused -> new CodePointSet.Builder()).add(first, c - 1);
        first = c;
        value = next;
      }
    }
    Map<Integer, CodePointSet> sets = new HashMap<>();
    builders.forEach((key, builder) -> sets.put(key, builder.build()));
    return sets;
  }

  private static CodePointSet property(String name, UnicodeData unicode) throws PatternException {
    return set("\\p{" + name + "}", false, unicode);
  }

  private static CodePointSet set(String pattern, boolean ignoreCase, UnicodeData unicode)
      throws PatternException {
    return ((Regex.Chars) Patterns.regex(pattern, ignoreCase, unicode).regex()).set();
  }
}
