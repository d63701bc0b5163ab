package io.lexenum.runtime;

import java.util.Collections;
import java.util.Map;

/** A lexer's current token and state, put aside for a peek or a checkpoint. */
final class Bookmark {
  long start;
  long end;
  int ordinal;
  long skippedStart;
  ModeStack.Frame modes = ModeStack.INITIAL;
  Map<Slot<?>, Object> slots = Collections.emptyMap();
  final Fault fault = new Fault();
}
