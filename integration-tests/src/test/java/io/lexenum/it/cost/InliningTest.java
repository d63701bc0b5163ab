package io.lexenum.it.cost;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.lexenum.it.support.MethodSizes;
import io.lexenum.runtime.Lexer;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** What HotSpot must inline into a scan, and what it must not, so that the scan stays small. */
class InliningTest {
  /** HotSpot's {@code FreqInlineSize}. */
  private static final int LARGEST_INLINED = 325;

  @ParameterizedTest
  @CsvSource({
    "PeekingScanner, finishScan",
    "internal/position/LineCounter, map",
    "Keywords, search"
  })
  void aSlowPathIsNeverInlined(String type, String method) throws IOException {
    try (InputStream classFile = Lexer.class.getResourceAsStream(type + ".class")) {
      List<Integer> sizes =
          MethodSizes.of(classFile.readAllBytes()).entrySet().stream()
              .filter(entry -> entry.getKey().startsWith(method + "("))
              .map(Map.Entry::getValue)
              .toList();
      assertThat(sizes).hasSize(1);
      assertThat(sizes.get(0)).isGreaterThan(LARGEST_INLINED);
    }
  }

  /** A method that has not run when the loops over words come on is never inlined into them. */
  @Test
  void everyTestOnWordsIsRehearsed() throws IOException {
    // Only the jar has the version for Java 9.
    assumeTrue(Lexer.class.getResource("Lexer.class").getProtocol().equals("jar"));
    Map<String, Set<String>> calls = callsIn("Words");
    // The loops over bytes call it too.
    calls.remove("after([BI)I");
    Set<String> reached = new HashSet<>(callsIn("internal/input/WordAccess").get("rehearse()V"));
    while (reached.addAll(
        reached.stream().flatMap(it -> calls.getOrDefault(it, Set.of()).stream()).toList())) {}
    calls.remove("<init>()V");
    assertThat(reached).containsAtLeastElementsIn(calls.keySet());
  }

  /** For each method of a class of the runtime, those that it calls. */
  private static Map<String, Set<String>> callsIn(String type) throws IOException {
    Map<String, Set<String>> calls = new HashMap<>();
    ClassVisitor visitor =
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            Set<String> called = calls.computeIfAbsent(name + descriptor, it -> new HashSet<>());
            return new MethodVisitor(Opcodes.ASM9) {
              @Override
              public void visitMethodInsn(
                  int opcode, String owner, String callee, String types, boolean isInterface) {
                called.add(callee + types);
              }
            };
          }
        };
    try (InputStream classFile = Lexer.class.getResourceAsStream(type + ".class")) {
      new ClassReader(classFile).accept(visitor, 0);
    }
    return calls;
  }
}
