package io.lexenum.processor.codegen.plan;

import io.lexenum.processor.regex.CodePointSet;
import java.util.Collection;
import java.util.List;

/** Upper bounds on bytecode, since HotSpot does not compile a method of more than 8,000 bytes. */
final class CodeSize {
  /** A test, a mark, a guard, and a call or a jump. */
  private static final int BRANCH = 80;

  /** A loop, the load of the next byte, and the test that all branches share. */
  private static final int BLOCK = 56;

  private static final int SIMPLE_EXIT = 32;

  private CodeSize() {}

  /** Of a state's block, with no other nested in it. */
  static int ofBlock(Collection<CodePointSet> moves, List<Step.Branch> verdicts, Step exit) {
    CodePointSet cases = CodePointSet.EMPTY;
    int size = BLOCK + BRANCH * moves.size() + ofExit(exit);
    for (CodePointSet on : moves) {
      cases = Step.Branch.isCase(on) ? cases.union(on) : cases;
    }
    for (Step.Branch verdict : verdicts) {
      size += SIMPLE_EXIT + ofExit(verdict.then());
      cases = Step.Branch.isCase(verdict.on()) ? cases.union(verdict.on()) : cases;
    }
    // A compiler makes a jump table only if it has at most five entries for each case.
    boolean switches = moves.size() + verdicts.size() + 1 >= Step.Branch.MIN_FOR_SWITCH;
    return switches ? size + 24 + Math.min(20 * cases.size(), 1024) : size;
  }

  /** Of the cases of a switch among exits. */
  static int ofAll(List<? extends Step> exits) {
    int size = 0;
    for (Step exit : exits) {
      size += 20 + ofExit(exit);
    }
    return size;
  }

  private static int ofExit(Step exit) {
    if (exit instanceof Step.Keyword keyword) {
      return SIMPLE_EXIT + ofExit(keyword.otherwise());
    }
    return exit instanceof Step.LookAhead look ? 128 + ofAll(look.verdicts()) : SIMPLE_EXIT;
  }
}
