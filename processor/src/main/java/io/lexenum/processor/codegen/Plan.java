package io.lexenum.processor.codegen;

import io.lexenum.processor.regex.CodePointSet;
import java.util.List;

/**
 * The methods of a scanner.
 *
 * @param entries for each entry of the DFA its method, or -1 where the table does all the work
 */
record Plan(List<Integer> entries, List<Method> methods) {
  /**
   * One method.
   *
   * @param effect the token that it is nearest to, or -1 for an entry
   * @param example a shortest text that leads to it
   * @param blanks for an entry, ASCII characters that make up skipped tokens and nothing else
   */
  record Method(int effect, String example, CodePointSet blanks, Step body) {}
}
