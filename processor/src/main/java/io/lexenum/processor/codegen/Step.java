package io.lexenum.processor.codegen;

import io.lexenum.processor.regex.CodePointSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a scanner does next. Every step leaves the method or jumps: none falls through. */
sealed interface Step {
  /** Ends the token here, looking it up among keywords if there are any. */
  record Accept(int effect, @Nullable KeywordTable keywords) implements Step {}

  /** Ends the token so many ASCII characters back. */
  record FallBack(int effect, int distance) implements Step {}

  /** Leaves the token to the runtime's table. */
  record GiveUp() implements Step {}

  /** Goes on in another method of the plan. */
  record Call(int method) implements Step {}

  /** Goes back to an enclosing block. */
  record Repeat(int state) implements Step {}

  /** Goes to a block of the enclosing machine. */
  record Jump(int block) implements Step {}

  /**
   * One state: a tight loop, then a choice by the next character.
   *
   * @param repeated whether a step inside comes back to it
   * @param ascii the branches on ASCII characters
   * @param wide the branches on other code points
   */
  record Block(
      int state, boolean repeated, Run run, List<Branch> ascii, List<Branch> wide, Step otherwise)
      implements Step {}

  /** A loop around a switch, for cycles too tangled to nest. It starts in its first block. */
  record Machine(List<Step> blocks) implements Step {}

  /** A choice. It only looks, and does not consume, for a lookahead or to give up. */
  record Branch(CodePointSet on, boolean consumes, Step then) {}
}
