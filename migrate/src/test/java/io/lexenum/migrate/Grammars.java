package io.lexenum.migrate;

import io.lexenum.migrate.draft.Draft;
import io.lexenum.migrate.draft.GrammarFiles;
import io.lexenum.migrate.emit.EnumWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The small grammars of the regular tests. */
final class Grammars {
  static final Path FOLDER = Path.of("src/test/resources/grammars");

  private Grammars() {}

  static Path named(String name) {
    return FOLDER.resolve(name);
  }

  /** The draft and its source, without the trial compilation that takes most of the time. */
  static Migration draft(Path grammar) {
    Draft draft = Migration.draft(grammar, new GrammarFiles(null), null);
    return new Migration(draft, "", EnumWriter.write(draft, "", false), Map.of());
  }

  static List<String> notes(Draft draft) {
    return draft.notes.stream()
        .map(note -> note.toString().replace(note.place().toString(), note.place().inShort()))
        .toList();
  }
}
