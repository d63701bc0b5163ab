package io.lexenum.processor.model;

/** Recognizes Eclipse's compiler, for the places where it differs from javac. */
final class Eclipse {
  private Eclipse() {}

  /** Asks of an element or a value, since build tools wrap the processing environment. */
  static boolean made(Object model) {
    return model.getClass().getName().startsWith("org.eclipse.");
  }
}
