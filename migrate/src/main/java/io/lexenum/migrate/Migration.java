package io.lexenum.migrate;

import io.lexenum.migrate.antlr.AntlrImport;
import io.lexenum.migrate.draft.Draft;
import io.lexenum.migrate.draft.EmptyModes;
import io.lexenum.migrate.draft.GrammarException;
import io.lexenum.migrate.draft.GrammarFiles;
import io.lexenum.migrate.draft.Place;
import io.lexenum.migrate.draft.Ranking;
import io.lexenum.migrate.emit.EnumWriter;
import io.lexenum.migrate.jflex.JflexImport;
import io.lexenum.migrate.pattern.TooComplexException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The steps from a grammar to the source of its enum. */
record Migration(Draft draft, String source) {
  static boolean isAntlr(Path grammar) {
    return grammar.toString().toLowerCase(Locale.ROOT).endsWith(".g4");
  }

  static Migration of(
      Path grammar, GrammarFiles files, String packageName, @Nullable String enumName)
      throws IOException {
    Place whole = new Place(grammar, 0);
    try {
      return write(draft(grammar, files, enumName), packageName);
    } catch (TooComplexException e) {
      throw new GrammarException(whole, "one of its rules cannot be translated: " + e.getMessage());
    } catch (StackOverflowError e) {
      throw new GrammarException(
          whole, "its rules nest too deeply for the stack. Try java -Xss256m.");
    }
  }

  static Draft draft(Path grammar, GrammarFiles files, @Nullable String enumName) {
    Draft draft = read(grammar, files, enumName);
    EmptyModes.fill(draft);
    Ranking.apply(draft);
    return draft;
  }

  private static Draft read(Path grammar, GrammarFiles files, @Nullable String enumName) {
    if (isAntlr(grammar)) {
      return AntlrImport.read(grammar, files, enumName);
    }
    if (grammar.toString().matches("(?is).*\\.j?flex")) {
      return JflexImport.read(grammar, files, enumName);
    }
    throw new GrammarException(
        new Place(grammar, 0), "the name of a grammar must end in .g4, .flex or .jflex");
  }

  private static Migration write(Draft draft, String packageName) throws IOException {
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
      return new Migration(draft, source);
    }
    trial
        .errors()
        .forEach(
            error ->
                draft.todo(whole, draft.comments, "the enum does not compile yet. " + error, ""));
    return new Migration(draft, EnumWriter.write(draft, packageName, trial.warned()));
  }
}
