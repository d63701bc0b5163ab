package io.lexenum.migrate.antlr;

import io.lexenum.migrate.draft.GrammarFiles;
import io.lexenum.migrate.draft.Imported;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

public final class AntlrDropIn {
  public static Imported read(
      Path file, GrammarFiles files, @Nullable String packageName, @Nullable String enumName) {
    throw new UnsupportedOperationException();
  }
}
