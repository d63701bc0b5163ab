package io.lexenum.processor.spec;

import java.util.List;

/**
 * Where the enum is and what its lexer is called.
 *
 * @param enumPath the simple names of the enum's enclosing types and of the enum
 * @param deprecated whether the generated code will mention something deprecated
 */
public record LexerName(
    String packageName,
    List<String> enumPath,
    String simpleName,
    boolean isPublic,
    boolean deprecated) {
  public String qualified() {
    return packageName.isEmpty() ? simpleName : packageName + "." + simpleName;
  }

  /** The enum's name within its package. */
  public String enumName() {
    return String.join(".", enumPath);
  }
}
