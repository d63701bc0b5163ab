package io.lexenum.benchmarks.drivers;

import io.lexenum.runtime.Automaton;
import io.lexenum.runtime.Lexer;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** Leaves every token to the table, as generated code does in a mode that has no code. */
public final class TableLexer<K extends Enum<K>> extends Lexer<K> {
  public TableLexer(Automaton<K> automaton, String text) {
    super(automaton, text);
  }

  /** Borrows the packed token set of a generated lexer. */
  @SuppressWarnings("unchecked") // The processor gives the field that type.
  public static <K extends Enum<K>> Automaton<K> automatonOf(Class<? extends Lexer<K>> generated) {
    try {
      Field field = generated.getDeclaredField("AUTOMATON");
      field.setAccessible(true);
      return (Automaton<K>) field.get(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(generated + " has no automaton", e);
    }
  }

  @Override
  protected @Nullable K scan(byte[] bytes, int pos) {
    startAt(pos);
    return giveUp(pos);
  }
}
