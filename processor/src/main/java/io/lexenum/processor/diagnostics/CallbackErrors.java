package io.lexenum.processor.diagnostics;

import io.lexenum.processor.spec.JavaText;
import java.util.List;

/** Words what is wrong with a callback or a guard, in the language that the enum is written in. */
public final class CallbackErrors {
  /** What the method is for. */
  public enum Role {
    CALLBACK,
    GUARD
  }

  /** Why the lexer cannot call it. */
  public enum Fault {
    MISSING,
    NOT_STATIC,
    PRIVATE,
    WRONG_PARAMETERS,
    WRONG_RESULT,
    THROWS_CHECKED,
    /** Kotlin: only the companion object has it. */
    NOT_JVM_STATIC,
    /** Kotlin: Java sees it under another name. */
    INTERNAL
  }

  private final String enumName;
  private final boolean kotlin;
  private final boolean guard;

  public CallbackErrors(String enumName, boolean kotlin, Role role) {
    this.enumName = enumName;
    this.kotlin = kotlin;
    guard = role == Role.GUARD;
  }

  /**
   * The problem and its mend.
   *
   * @param usable the names of the methods that could be callbacks
   */
  public String describe(String callback, Fault fault, List<String> usable) {
    String subject = (guard ? "the guard " : "the callback ") + callback;
    String problem =
        switch (fault) {
          case MISSING ->
              enumName
                  + (kotlin ? " has no function " : " has no method ")
                  + JavaText.quote(callback, 60)
                  + "."
                  + Spelling.suggest(callback, usable);
          case NOT_STATIC ->
              subject + (kotlin ? " is not in the companion object." : " is not static.");
          case PRIVATE -> subject + " is private, so the lexer cannot call it.";
          case WRONG_PARAMETERS ->
              subject + " must take one io.lexenum.runtime.Cursor<" + enumName + ">.";
          case WRONG_RESULT ->
              guard
                  ? subject + (kotlin ? " must return Boolean." : " must return boolean.")
                  : subject
                      + (kotlin ? " must return Unit" : " must return void")
                      + "; to choose the constant, call cursor.emit(...).";
          case THROWS_CHECKED ->
              subject
                  + " throws a checked exception; "
                  + (guard
                      ? "to refuse the match, return false."
                      : "to report bad input, call cursor.fail(...).");
          case NOT_JVM_STATIC -> subject + " is not @JvmStatic, so the lexer cannot call it.";
          case INTERNAL -> subject + " is internal, so Java sees it under another name.";
        };
    return problem + "\n" + declaration(ModeChecker.isIdentifier(callback) ? callback : "name");
  }

  private String declaration(String name) {
    String cursor = "Cursor<" + enumName + ">";
    return kotlin
        ? "Declare it as a public function of the companion object of "
            + enumName
            + ": @JvmStatic fun "
            + name
            + "(cursor: "
            + cursor
            + (guard ? "): Boolean" : ")")
        : "Declare it in "
            + enumName
            + " as: static "
            + (guard ? "boolean " : "void ")
            + name
            + "("
            + cursor
            + " cursor)";
  }
}
