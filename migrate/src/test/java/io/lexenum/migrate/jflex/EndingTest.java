package io.lexenum.migrate.jflex;

import static com.google.common.truth.Truth.assertWithMessage;

import org.junit.jupiter.api.Test;

class EndingTest {
  @Test
  void codeThatCanReachItsEndNeedsABreak() {
    check(
        Ending.GOES_ON,
        "",
        "// return;",
        "log(\"return;\");",
        "if (a) return 1;",
        "if (a) return 1; else b();",
        "if (a) if (b) return 1; else return 2;",
        "if (a) try { b(); } catch (E e) { return 1; } finally { c(); }",
        "for (int i = 0; i < 2; i++) { return 1; } returned();",
        "run(() -> { return; });",
        "int[] a = {1}; Runnable r = new Runnable() { public void run() { return; } };",
        "do a(); while (b); c();");
  }

  @Test
  void codeThatAlwaysLeavesAllowsNone() {
    check(
        Ending.LEAVES,
        "return(1);",
        "a(); break; // Done.",
        "{ throw new Error(\"}\"); }",
        "if (a) { return 1; } else if (b) continue; else { c(); return 2; }",
        "switch (a) { case 1: b(); } return 1;",
        "try (R r = a()) { b(); } catch (E e) { c(); } return 1;");
  }

  @Test
  void theRestIsLeftToTheCompiler() {
    check(
        Ending.UNKNOWN,
        "while (true) {}",
        "do { return 1; } while (a);",
        "out: { if (a) break out; return 1; }",
        "switch (a) { default: return 1; }",
        "try { return 1; } finally { a(); }",
        "if (a) try { return 1; } catch (E e) { return 2; } else return 3;",
        "synchronized (this) { return 1; }");
  }

  private static void check(Ending expected, String... actions) {
    for (String action : actions) {
      assertWithMessage(action).that(Ending.of(action)).isEqualTo(expected);
    }
  }
}
