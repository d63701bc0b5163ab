package io.lexenum.it.support;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Loads a lexer and the runtime afresh, rewritten to count every branch that they execute. */
public final class StepCounter extends ClassLoader {
  private static long steps;

  private final Map<String, byte[]> compiled;

  public StepCounter(Map<String, byte[]> compiled) {
    super(StepCounter.class.getClassLoader());
    this.compiled = compiled;
  }

  public static void step() {
    steps++;
  }

  public static long count(Runnable work) {
    steps = 0;
    work.run();
    return steps;
  }

  public boolean hasLoaded(String name) {
    return findLoadedClass(name) != null;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!compiled.containsKey(name) && !name.startsWith("io.lexenum.runtime.")) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
      byte[] bytes = instrument(in == null ? compiled.get(name) : in.readAllBytes());
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private static byte[] instrument(byte[] classFile) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    ClassVisitor counting =
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            return new MethodVisitor(
                Opcodes.ASM9, super.visitMethod(access, name, descriptor, signature, exceptions)) {
              @Override
              public void visitInsn(int opcode) {
                TableScans.reportResult(name, opcode, mv);
                super.visitInsn(opcode);
              }

              @Override
              public void visitJumpInsn(int opcode, Label label) {
                visitMethodInsn(
                    Opcodes.INVOKESTATIC,
                    "io/lexenum/it/support/StepCounter",
                    "step",
                    "()V",
                    false);
                super.visitJumpInsn(opcode, label);
              }
            };
          }
        };
    new ClassReader(classFile).accept(counting, 0);
    return writer.toByteArray();
  }
}
