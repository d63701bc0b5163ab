package io.lexenum.it.support;

import static com.google.common.truth.Truth.assertWithMessage;

import java.util.Map;
import java.util.TreeMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.CodeSizeEvaluator;

/** Reads the sizes of methods from class files. */
public final class MethodSizes {
  /** HotSpot leaves a larger method to the interpreter. */
  static final int LIMIT = 8000;

  private MethodSizes() {}

  /** Upper bounds in bytes, for all but the static initializer, which runs only once. */
  public static Map<String, Integer> of(byte[] classFile) {
    Map<String, Integer> sizes = new TreeMap<>();
    ClassVisitor visitor =
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            return new CodeSizeEvaluator(Opcodes.ASM9, null) {
              @Override
              public void visitEnd() {
                sizes.put(name + descriptor, getMaxSize());
              }
            };
          }
        };
    new ClassReader(classFile).accept(visitor, 0);
    sizes.remove("<clinit>()V");
    return sizes;
  }

  static void check(String className, byte[] classFile) {
    if (className.endsWith("Lexer")) {
      of(classFile)
          .forEach(
              (method, size) ->
                  assertWithMessage("%s.%s", className, method).that(size).isLessThan(LIMIT));
    }
  }
}
