package io.lexenum.processor.codegen.emit;

import com.palantir.javapoet.CodeBlock;
import io.lexenum.processor.codegen.plan.Run;
import io.lexenum.processor.codegen.plan.Step;
import io.lexenum.processor.codegen.plan.WindowCodes;
import io.lexenum.processor.codegen.plan.WordShortcut;
import io.lexenum.processor.regex.CodePointSet;
import io.lexenum.processor.spec.JavaText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the body of a scanning method: its loops, choices and jumps. */
final class StepWriter {
  private final Names names;
  private final SetWriter sets;
  private final RunWriter runs;
  private final ExitWriter exits;
  private final OneCharacterWriter oneCharacter;

  // For each method of the plan: its name, and the constant or mode that it is named after.
  private final List<String> methodNames;
  private final List<String> owners;

  // The method that is being written.
  private CodeBlock.Builder code = CodeBlock.builder();
  private final List<Integer> loops = new ArrayList<>();
  private String owner = "";

  StepWriter(
      Names names,
      SetWriter sets,
      RunWriter runs,
      ExitWriter exits,
      OneCharacterWriter oneCharacter,
      List<String> methodNames,
      List<String> owners) {
    this.names = names;
    this.sets = sets;
    this.runs = runs;
    this.exits = exits;
    this.oneCharacter = oneCharacter;
    this.methodNames = methodNames;
    this.owners = owners;
  }

  CodeBlock write(Step body, String methodOwner) {
    code = CodeBlock.builder();
    owner = methodOwner;
    write(body, 0, false);
    return code.build();
  }

  private String position(int ahead) {
    return ahead == 0 ? names.pos : names.pos + (ahead > 0 ? " + " : " - ") + Math.abs(ahead);
  }

  private String at(int ahead) {
    return names.bytes + "[" + position(ahead) + "]";
  }

  private void catchUp(int ahead) {
    if (ahead > 0) {
      code.add(ahead == 1 ? "$L++;\n" : "$L += " + ahead + ";\n", names.pos);
    }
  }

  /**
   * Writes a step.
   *
   * @param ahead how many bytes were consumed and not yet added to the position
   * @param declared whether the variable for the current byte is in scope
   */
  private void write(Step step, int ahead, boolean declared) {
    if (step instanceof Step.Consume consume) {
      if (consume.wholeCodePoint()) {
        code.add("$L = $T.after($L, $L);\n", names.pos, Names.WORDS, names.bytes, position(ahead));
      }
      write(consume.then(), consume.wholeCodePoint() ? 0 : ahead + 1, declared);
    } else if (step instanceof Step.Mark mark) {
      exits.writeMark(code, mark.ending(), position(ahead - mark.distance()));
      write(mark.then(), ahead, declared);
    } else if (step instanceof Step.TryWord shortcut) {
      writeShortcut(shortcut.word());
      write(shortcut.otherwise(), ahead, declared);
    } else if (step instanceof Step.OneCharacter table) {
      if (!declared) {
        code.add("int $L = $L;\n", names.c, at(ahead));
      }
      oneCharacter.write(code, table);
      write(table.otherwise(), ahead, true);
    } else if (step instanceof Step.Guard guard) {
      code.beginControlFlow("if (hasFailedIn($L))", guard.loop());
      exits.write(code, Step.GIVE_UP, position(ahead));
      code.endControlFlow();
      write(guard.then(), ahead, declared);
    } else if (step instanceof Step.Call call) {
      code.add(
          "return $L($L, $L);\n", methodNames.get(call.method()), names.bytes, position(ahead));
    } else if (step instanceof Step.Repeat repeat) {
      catchUp(ahead);
      int depth = loops.indexOf(repeat.state());
      code.add(depth == loops.size() - 1 ? "continue;\n" : "continue " + label(depth) + ";\n");
    } else if (step instanceof Step.Jump jump) {
      catchUp(ahead);
      code.add("$L = $L;\ncontinue;\n", names.state, jump.block());
    } else if (step instanceof Step.Machine machine) {
      writeMachine(machine);
    } else if (step instanceof Step.Block block) {
      writeBlock(block, ahead, declared);
    } else {
      exits.write(code, step, position(ahead));
    }
  }

  private void writeShortcut(WordShortcut word) {
    String token = word.effect() < 0 ? "WORD" : exits.nameOf(word.effect());
    CodeBlock.Builder begins = sets.test(word.first(), at(0), token + "_START").toBuilder();
    for (int loop : word.loops()) {
      begins.add(" && !hasFailedIn($L)", loop);
    }
    code.add("// A word needs no states, unless what follows it could make a longer token.\n");
    code.beginControlFlow("if ($L)", begins.build());
    code.add(
        "int $L = $L($L, $L);\n",
        names.wordEnd,
        runs.methodFor(new Run(word.rest()), token),
        names.bytes,
        position(1));
    if (!word.followers().isEmpty()) {
      String follower = names.bytes + "[" + names.wordEnd + "]";
      code.beginControlFlow("if (!($L))", sets.test(word.followers(), follower, "AFTER_" + token));
    }
    exits.writeWord(code, word, names.wordEnd);
    if (!word.followers().isEmpty()) {
      code.endControlFlow();
    }
    code.endControlFlow();
  }

  private void writeMachine(Step.Machine machine) {
    code.add("int $L = 0;\n", names.state);
    code.beginControlFlow("while (true)").beginControlFlow("switch ($L)", names.state);
    for (int i = 0; i < machine.blocks().size(); i++) {
      code.beginControlFlow(i == machine.blocks().size() - 1 ? "default:" : "case " + i + ":");
      write(machine.blocks().get(i), 0, false);
      code.endControlFlow();
    }
    code.endControlFlow().endControlFlow();
  }

  private static String label(int depth) {
    return depth == 0 ? "outer" : "inner" + depth;
  }

  private void writeBlock(Step.Block block, int pending, boolean declared) {
    int ahead = pending;
    if (block.repeated() || !block.run().set().isEmpty()) {
      catchUp(ahead);
      ahead = 0;
    }
    if (block.repeated()) {
      if (isRepeatedFromInnerLoop(block, block.state(), -1)) {
        code.add("$L:\n", label(loops.size()));
      }
      code.beginControlFlow("while (true)");
      loops.add(block.state());
    }
    if (!block.run().set().isEmpty()) {
      code.add(runs.skip(block.run(), ownerOf(block)));
    }
    writeChoice(block, ahead, declared);
    if (block.repeated()) {
      loops.remove(loops.size() - 1);
      code.endControlFlow();
    }
  }

  private static boolean isRepeatedFromInnerLoop(Step step, int state, int innerLoops) {
    if (step instanceof Step.Block block) {
      int inner = innerLoops + (block.repeated() ? 1 : 0);
      for (Step.Branch branch : block.branches()) {
        if (isRepeatedFromInnerLoop(destination(branch.then()), state, inner)) {
          return true;
        }
      }
    }
    return innerLoops > 0 && step instanceof Step.Repeat repeat && repeat.state() == state;
  }

  /** Where a move leads, past what it does on the way. */
  private static Step destination(Step move) {
    Step step = move instanceof Step.Mark mark ? mark.then() : move;
    step = step instanceof Step.Consume consume ? consume.then() : step;
    return step instanceof Step.Guard guard ? guard.then() : step;
  }

  private void writeChoice(Step.Block block, int ahead, boolean declared) {
    List<Step.Branch> branches = block.branches();
    if (branches.isEmpty()) {
      write(block.otherwise(), ahead, declared);
      return;
    }
    if (branches.size() == 1 && isOneCharacter(branches.get(0).on())) {
      writeExpectation(block, branches.get(0), ahead, declared);
      return;
    }
    code.add(declared ? "$L = $L;\n" : "int $L = $L;\n", names.c, at(ahead));
    CodePointSet any = commonTest(block);
    if (any.isEmpty()) {
      writeBranches(block, ahead, block.otherwise());
      return;
    }
    code.beginControlFlow("if ($L)", sets.test(any, names.c, "AFTER_" + ownerOf(block)));
    writeBranches(block, ahead, null);
    code.endControlFlow();
    write(block.otherwise(), ahead, true);
  }

  /** The bytes of all branches, if there are several and the token more likely ends here. */
  private static CodePointSet commonTest(Step.Block block) {
    boolean pays =
        block.otherwise() instanceof Step.Accept
            && block.branches().size() >= Step.Branch.MIN_FOR_COMMON_TEST;
    CodePointSet any = CodePointSet.EMPTY;
    for (int i = 0; pays && i < block.branches().size(); i++) {
      any = any.union(block.branches().get(i).on());
      pays = !Step.Branch.isEarly(block.branches().get(i).on());
    }
    return pays ? any : CodePointSet.EMPTY;
  }

  /** Without a step for other bytes, those fall through. */
  private void writeBranches(Step.Block block, int ahead, @Nullable Step otherwise) {
    List<Step.Branch> branches = block.branches();
    List<Step.Branch> cases = new ArrayList<>();
    List<Step.Branch> late = new ArrayList<>();
    for (Step.Branch branch : branches) {
      if (branches.size() < Step.Branch.MIN_FOR_SWITCH || Step.Branch.isEarly(branch.on())) {
        writeIf(block, branch, ahead);
      } else {
        (Step.Branch.isCase(branch.on()) ? cases : late).add(branch);
      }
    }
    if (!cases.isEmpty()) {
      code.beginControlFlow("switch ($L)", names.c);
      for (Step.Branch branch : cases) {
        code.add("$L\n$>", caseLabels(branch.on()));
        write(branch.then(), ahead, true);
        code.unindent();
      }
      code.add("default:\n$>");
    }
    for (Step.Branch branch : late) {
      writeIf(block, branch, ahead);
    }
    if (otherwise != null) {
      write(otherwise, ahead, true);
    } else if (!cases.isEmpty()) {
      code.add("break;\n");
    }
    if (!cases.isEmpty()) {
      code.unindent().endControlFlow();
    }
  }

  private static boolean isOneCharacter(CodePointSet set) {
    return set.size() == 1 && !WindowCodes.isWide(set);
  }

  private void writeIf(Step.Block block, Step.Branch branch, int ahead) {
    code.beginControlFlow("if ($L)", sets.test(branch.on(), names.c, ownerOf(block, branch)));
    write(branch.then(), ahead, true);
    code.endControlFlow();
  }

  /** One expected character. Failing first keeps a long literal flat. */
  private void writeExpectation(Step.Block block, Step.Branch branch, int ahead, boolean declared) {
    code.beginControlFlow("if ($L != $L)", at(ahead), JavaText.charLiteral(branch.on().first(0)));
    write(block.otherwise(), ahead, declared);
    code.endControlFlow();
    write(branch.then(), ahead, declared);
  }

  private String ownerOf(Step.Block block) {
    return block.effect() < 0 ? owner : exits.nameOf(block.effect());
  }

  /** The token that a branch leads towards. */
  private String ownerOf(Step.Block from, Step.Branch branch) {
    Step step = destination(branch.then());
    if (step instanceof Step.Accept accept) {
      return exits.nameOf(accept.effect());
    }
    if (step instanceof Step.Call call) {
      return owners.get(call.method());
    }
    return ownerOf(step instanceof Step.Block nested ? nested : from);
  }

  private static String caseLabels(CodePointSet set) {
    StringBuilder labels = new StringBuilder();
    int count = 0;
    for (int i = 0; i < set.rangeCount(); i++) {
      for (int c = set.first(i); c <= set.last(i); c++) {
        labels.append(count == 0 ? "" : count % 8 == 0 ? "\n" : " ");
        labels.append("case ").append(JavaText.charLiteral(c)).append(':');
        count++;
      }
    }
    return labels.toString();
  }
}
