package io.lexenum.migrate.jflex;

import io.lexenum.migrate.draft.GrammarFiles;
import io.lexenum.migrate.draft.Imported;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

public final class JflexDropIn {
  public static Imported read(
      Path file, GrammarFiles files, @Nullable String packageName, @Nullable String enumName, boolean intellij) {
    throw new UnsupportedOperationException();
  }
}
