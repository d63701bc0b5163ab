package io.lexenum.processor.codegen.plan;

import io.lexenum.processor.regex.CodePointSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a scanner does next. Every step leaves the method or jumps: none falls through. */
public sealed interface Step {
  /** Leaves the token to the runtime's table. */
  Step GIVE_UP = new GiveUp();

  /** Ends the token here. With keywords the effect is plain, and is for any other word. */
  record Accept(int effect, @Nullable KeywordTable keywords) implements Step {}

  /** Ends the token here if it is a keyword. */
  record Keyword(KeywordTable keywords, Step otherwise) implements Step {}

  /** Ends the token after the word that starts here, if that is sure to be right. */
  record TryWord(WordShortcut word, Step otherwise) implements Step {}

  /**
   * Ends the token after its first character, if a table says that this is all of it.
   *
   * @param effects the plain effect of each character that is a token
   * @param continuations for some sets of bytes, the characters that such a byte may continue
   */
  record OneCharacter(
      Map<Character, Integer> effects,
      Map<CodePointSet, CodePointSet> continuations,
      Step otherwise)
      implements Step {
    OneCharacter with(Step newOtherwise) {
      return new OneCharacter(effects, continuations, newOtherwise);
    }

    public CodePointSet characters() {
      CodePointSet.Builder all = new CodePointSet.Builder();
      for (char c : effects.keySet()) {
        all.add(c, c);
      }
      return all.build();
    }

    CodePointSet neverContinued() {
      CodePointSet left = characters();
      for (CodePointSet continued : continuations.values()) {
        left = left.minus(continued);
      }
      return left;
    }
  }

  /** Lets a lookahead state choose how the token ends here. */
  record LookAhead(int state, List<Accept> verdicts, Step refused) implements Step {}

  /** Ends the token so many ASCII characters back. */
  record FallBack(int effect, int distance) implements Step {}

  /** Ends the token at the last {@link Mark}. */
  record BackToMark() implements Step {}

  /**
   * Notes the last match, in case what follows fails.
   *
   * @param ending the index among the plan's marked endings, or -1 for no match
   * @param distance how many units back it ends
   */
  record Mark(int ending, int distance, Step then) implements Step {}

  /** Gives up if a scan has failed in the loop that comes next. See {@link GuardedLoops}. */
  record Guard(int loop, Step then) implements Step {}

  /** Takes one byte or, if the rest of a code point must go with it, all of that. */
  record Consume(boolean wholeCodePoint, Step then) implements Step {}

  /** See {@link #GIVE_UP}. */
  record GiveUp() implements Step {}

  /** Goes on in another method of the plan. */
  record Call(int method) implements Step {}

  /** Goes back to an enclosing block. */
  record Repeat(int state) implements Step {}

  /** Goes to a block of the enclosing machine. */
  record Jump(int block) implements Step {}

  /**
   * One state: a tight loop, then a choice by the next byte.
   *
   * @param effect the token that it is nearest to, for naming its sets
   * @param repeated whether a step inside comes back to it
   */
  record Block(
      int state, int effect, boolean repeated, Run run, List<Branch> branches, Step otherwise)
      implements Step {
    Block with(List<Branch> newBranches, Step newOtherwise) {
      return new Block(state, effect, repeated, run, newBranches, newOtherwise);
    }
  }

  /** A loop around a switch, for cycles too tangled to nest. It starts in its first block. */
  record Machine(List<Step> blocks) implements Step {}

  /** What to do if the next byte is in a set. */
  record Branch(CodePointSet on, Step then) {
    /** Fewer branches than this are tested one by one. Both figures come from the benchmarks. */
    public static final int MIN_FOR_SWITCH = 4;

    private static final int MIN_EARLY_CHARACTERS = 20;

    /** From this many branches on, one test first asks whether any of them is taken. */
    public static final int MIN_FOR_COMMON_TEST = 3;

    /** Whether it is so likely that it is tested before a switch. */
    public static boolean isEarly(CodePointSet on) {
      return on.intersect(CodePointSet.ASCII).size() >= MIN_EARLY_CHARACTERS;
    }

    /** Whether it is among the cases, if there is a switch. */
    public static boolean isCase(CodePointSet on) {
      return !isEarly(on) && !WindowCodes.isWide(on);
    }
  }
}
