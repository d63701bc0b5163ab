package io.lexenum.processor.diagnostics;

import io.lexenum.processor.spec.JavaText;
import io.lexenum.processor.spec.LexerName;
import org.jspecify.annotations.Nullable;

/** Words the errors of annotations that are used wrongly, and of lexers that cannot be written. */
public final class UsageErrors {
  private UsageErrors() {}

  public static String misplaced(String annotation, String element) {
    String wanted = annotation.matches("Lex.*|Fragment") ? "an enum" : "an enum constant";
    return "@%s is on %s, which is not %s.\nMove it to %s."
        .formatted(annotation, element, wanted, wanted);
  }

  public static String noPatterns(String enumName) {
    return enumName + " has no patterns.\nPut @Token or @Literal on at least one constant.";
  }

  public static String maxStatesNotPositive(String enumName, int maxStates) {
    return enumName + ": maxStates is " + maxStates + ".\nMake it positive, or leave it out.";
  }

  public static String alreadyTaken(String constant, String annotation, String other) {
    return "%s is @%s, but %s already is.\nKeep it on one of them."
        .formatted(constant, annotation, other);
  }

  public static String endOfInputShared(String constant) {
    return constant
        + " is @EndOfInput and something else too, so a parser could not tell that the input has ended.\nGive @EndOfInput a constant of its own.";
  }

  public static String severalModeChanges(String pattern) {
    return pattern
        + " changes the mode in more than one way.\nKeep one of push, pop and switchTo. A callback can make several changes.";
  }

  public static String emptyWithoutModeChange(String pattern) {
    return pattern
        + " has allowEmpty but does not change the mode, so an empty match would repeat for ever.\nAdd push, pop or switchTo, or remove allowEmpty.";
  }

  public static String moreAndSkip(String pattern) {
    return pattern
        + " has both more and skip, but a match with more is no token that could be skipped.\nRemove skip. To skip the whole token, put it on the pattern that ends the token.";
  }

  public static String inNoMode(String pattern) {
    return pattern
        + " is in no mode, so it could never match.\nList its modes, or leave modes out for DEFAULT.";
  }

  public static String isPrivate(String type) {
    return "%s is private, so the lexer, a class of its own, could not see the constants.\nRemove private from %s."
        .formatted(type, type);
  }

  public static String notAClassName(String enumName, String name) {
    return enumName
        + ": the name "
        + JavaText.quote(name, 60)
        + " is not the simple name of a class.\nWrite one such as \"MyLexer\". The lexer is always in the enum's package.";
  }

  /** The name is the lexer's own, or else that of a type in the unnamed package. */
  public static String clashesWithModeEnum(String enumName, boolean lexersName) {
    return enumName
        + ": the name Mode clashes with the lexer's nested enum Mode.\n"
        + (lexersName ? "Give the lexer another name." : "Rename it, or put it in a package.");
  }

  /** The rival is the enum whose lexer has the name, if it is a lexer. */
  public static String nameTaken(LexerName name, @Nullable String rival) {
    return "The lexer of %s would be %s, but that is %s.\nChoose another name with @Lexicon(name = \"...\")."
        .formatted(
            name.enumName(),
            name.qualified(),
            rival == null ? "the name of another class" : "the lexer of " + rival);
  }

  public static String staleLexer(LexerName name) {
    return "The lexer of %s cannot be written: %s.java is stale generated source, left by an earlier compile and now given to the compiler as input.\nDelete %s.java, and keep generated files apart from your own, as javac -d out does."
        .formatted(name.enumName(), name.simpleName(), name.simpleName());
  }

  public static String notWritten(String enumName, @Nullable String reason) {
    return "The lexer of %s could not be written: %s\nCheck the folder for generated sources."
        .formatted(enumName, reason);
  }
}
