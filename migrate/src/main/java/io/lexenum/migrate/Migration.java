package io.lexenum.migrate;

import io.lexenum.migrate.antlr.AntlrImport;
import io.lexenum.migrate.draft.Draft;
import io.lexenum.migrate.draft.EmptyModes;
import io.lexenum.migrate.draft.GrammarException;
import io.lexenum.migrate.draft.GrammarFiles;
import io.lexenum.migrate.draft.Imported;
import io.lexenum.migrate.draft.Place;
import io.lexenum.migrate.draft.Ranking;
import io.lexenum.migrate.emit.EnumWriter;
import io.lexenum.migrate.jflex.JflexImport;
import io.lexenum.migrate.pattern.TooComplexException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The steps from a grammar to the files that it becomes.
 *
 * @param source the enum's
 * @param companions the files beside the enum, as names and texts
 */
record Migration(Draft draft, String packageName, String source, Map<String, String> companions) {
  private static final long STACK_BYTES = 256L << 20;

  static boolean isAntlr(Path grammar) {
    return grammar.toString().toLowerCase(Locale.ROOT).endsWith(".g4");
  }

  static Migration of(
      Path grammar, GrammarFiles files, String packageName, @Nullable String enumName)
      throws IOException {
    return of(
        grammar,
        () -> new Imported(read(grammar, files, enumName), packageName, Map::of),
        Draft.DEFAULT_STATE_LIMIT);
  }

  static Migration of(Path grammar, Supplier<Imported> reader, int stateLimit) throws IOException {
    Place whole = new Place(grammar, 0);
    if (!isAntlr(grammar) && !grammar.toString().matches("(?is).*\\.(?:j?flex|lex)")) {
      throw new GrammarException(
          whole, "the name of a grammar must end in .g4, .flex, .jflex or .lex");
    }
    try {
      return write(
          onLargeStack(
              () -> {
                Imported imported = reader.get();
                rank(imported.draft(), stateLimit);
                return imported;
              }));
    } catch (TooComplexException e) {
      throw new GrammarException(whole, "one of its rules cannot be translated: " + e.getMessage());
    } catch (StackOverflowError e) {
      throw new GrammarException(whole, "its rules nest too deeply to be imported");
    }
  }

  static Draft draft(Path grammar, GrammarFiles files, @Nullable String enumName) {
    return onLargeStack(() -> rank(read(grammar, files, enumName), Draft.DEFAULT_STATE_LIMIT));
  }

  static Draft read(Path grammar, GrammarFiles files, @Nullable String enumName) {
    return isAntlr(grammar)
        ? AntlrImport.read(grammar, files, enumName)
        : JflexImport.read(grammar, files, enumName);
  }

  private static Draft rank(Draft draft, int stateLimit) {
    draft.stateLimit = stateLimit;
    EmptyModes.fill(draft);
    Ranking.apply(draft);
    return draft;
  }

  /**
   * So that the stated limits decide what is too deep, and not {@code -Xss}. The trial compilation
   * stays on an ordinary stack, as the user's compiler has.
   */
  private static <T> T onLargeStack(Supplier<T> work) {
    try {
      return CompletableFuture.supplyAsync(
              work, task -> new Thread(null, task, "import", STACK_BYTES).start())
          .join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private static Migration write(Imported imported) throws IOException {
    Draft draft = imported.draft();
    String packageName = imported.packageName();
    Map<String, String> companions = imported.companions().get();
    Place whole = new Place(draft.grammar, 0);
    String source = EnumWriter.write(draft, packageName, false);
    if (source.chars().anyMatch(c -> c >= 0x80)) {
      draft.note(
          whole,
          "the enum has comments or names that are not ASCII. Compile it with -encoding UTF-8.");
    }
    TrialCompilation trial = TrialCompilation.of(draft.enumName, source);
    if (trial == null) {
      draft.note(whole, "this Java has no compiler, so the enum was not compiled on trial.");
      return new Migration(draft, packageName, source, companions);
    }
    trial
        .errors()
        .forEach(
            error ->
                draft.todo(whole, draft.comments, "the enum does not compile yet. " + error, ""));
    return new Migration(
        draft, packageName, EnumWriter.write(draft, packageName, trial.warned()), companions);
  }
}
