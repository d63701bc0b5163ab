package io.lexenum.it.support;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Counts the matches that the table finds in a {@link StepCounter}'s runtime, by their cause. */
public final class TableScans {
  /** The last thing that generated code was told before it gave up. */
  public enum Cause {
    LOOP_THAT_HAS_FAILED,
    LONG_WAY_BACK,
    LONG_LOOKAHEAD,
    REFUSED_BY_LOOKAHEAD,
    NOTHING
  }

  private static final String SELF = "io/lexenum/it/support/TableScans";
  private static final Set<String> WATCHED = Set.of("hasFailedIn", "canFallBack", "verdictWithin");

  private static Map<Cause, Integer> counts = new EnumMap<>(Cause.class);
  private static Cause cause = Cause.NOTHING;

  private TableScans() {}

  public static Map<Cause, Integer> during(Runnable work) {
    counts = new EnumMap<>(Cause.class);
    work.run();
    return counts;
  }

  /** Where one of the runtime's methods returns, calls the one of that name below. */
  static void reportResult(String method, int opcode, MethodVisitor code) {
    if (opcode == Opcodes.IRETURN && WATCHED.contains(method)) {
      code.visitInsn(Opcodes.DUP);
      code.visitMethodInsn(Opcodes.INVOKESTATIC, SELF, method, "(I)V", false);
    } else if (opcode == Opcodes.LRETURN && method.equals("plainMatch")) {
      code.visitInsn(Opcodes.DUP2);
      code.visitMethodInsn(Opcodes.INVOKESTATIC, SELF, method, "(J)V", false);
    } else if (opcode == Opcodes.ARETURN && method.equals("findByTable")) {
      code.visitInsn(Opcodes.DUP);
      code.visitMethodInsn(Opcodes.INVOKESTATIC, SELF, method, "(Ljava/lang/Object;)V", false);
    } else if (opcode == Opcodes.RETURN && method.equals("startAt")) {
      code.visitMethodInsn(Opcodes.INVOKESTATIC, SELF, method, "()V", false);
    }
  }

  public static void startAt() {
    cause = Cause.NOTHING;
  }

  public static void hasFailedIn(int answer) {
    cause = answer != 0 ? Cause.LOOP_THAT_HAS_FAILED : cause;
  }

  public static void canFallBack(int answer) {
    cause = answer == 0 ? Cause.LONG_WAY_BACK : Cause.NOTHING;
  }

  public static void verdictWithin(int verdict) {
    cause = verdict == -1 ? Cause.REFUSED_BY_LOOKAHEAD : verdict < 0 ? Cause.LONG_LOOKAHEAD : cause;
  }

  public static void findByTable(Object found) {
    plainMatch(found.toString().equals("MATCH") ? 0 : -1);
  }

  public static void plainMatch(long found) {
    if (found >= 0) {
      counts.merge(cause, 1, Integer::sum);
    }
  }
}
