package io.lexenum.processor.codegen.plan;

import io.lexenum.processor.regex.CodePointSet;
import java.util.ArrayList;
import java.util.List;

/**
 * The methods of a scanner, and what the runtime must know of them. Only the planners change it.
 */
public final class Plan {
  /**
   * How a token starts in one mode.
   *
   * @param blanks ASCII characters that make up skipped tokens and nothing else
   * @param methods for each context of lookbehind its method, or -1 where the table does the work.
   *     There is only one if the context does not matter
   */
  public record Start(CodePointSet blanks, List<Integer> methods) {}

  /**
   * One method.
   *
   * @param effect the token that it is nearest to, or one of the two constants
   * @param example a shortest text that leads to it
   */
  public record Method(int effect, String example, Step body) {
    /** The first method of a token. */
    public static final int FIRST = -1;

    /** What the first method leaves. See {@link Fronts}. */
    public static final int REST = -2;
  }

  /** Why generated code leaves a state to the table. */
  public enum Cause {
    TOO_MANY_STATES,
    LARGE_CYCLE,
    TOO_MANY_CLASSES
  }

  /** A state that generated code leaves to the table, at least on some way there. */
  public record Gap(int state, Cause cause) {}

  /** By mode. The modes past the end of the list have no code. */
  public final List<Start> starts = new ArrayList<>();

  public final List<Method> methods = new ArrayList<>();

  /** How a token ends at each kind of {@link Step.Mark}. */
  public final List<Step> markedEndings = new ArrayList<>();

  public final List<Gap> gaps = new ArrayList<>();
  public final WindowCodes codes;

  /** For each state of the DFA its guarded loop, or -1. */
  public final int[] loops;

  Plan(WindowCodes codes, int[] loops) {
    this.codes = codes;
    this.loops = loops;
  }
}
