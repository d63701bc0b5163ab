package io.lexenum.migrate;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import io.lexenum.migrate.draft.GrammarException;
import io.lexenum.migrate.draft.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Writes all of some files, or leaves everything as it was. */
final class OutputFiles {
  private interface Step {
    void run() throws IOException;
  }

  /** What undoes each step so far, the latest first. */
  private final Deque<Step> undo = new ArrayDeque<>();

  private final List<Path> replaced = new ArrayList<>();

  private OutputFiles() {}

  static void write(Map<Path, String> files, boolean force) {
    OutputFiles output = new OutputFiles();
    files.keySet().forEach(file -> checkFree(file, force));
    for (Map.Entry<Path, String> file : files.entrySet()) {
      try {
        output.write(file.getKey().toAbsolutePath(), file.getValue());
      } catch (IOException e) {
        throw new GrammarException(
            new Place(file.getKey(), 0), "it cannot be written: " + e + output.rollBack());
      }
    }
    output.replaced.forEach(old -> old.toFile().delete());
  }

  private static void checkFree(Path file, boolean force) {
    Place place = new Place(file, 0);
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new GrammarException(place, "a folder or a special file has this name. Move it away.");
    }
    if (!force && Files.exists(file, NOFOLLOW_LINKS)) {
      throw new GrammarException(place, "the file exists. Pass --force to replace it.");
    }
  }

  /** An old file is only moved aside, once the new text is whole. A link to it stays a link. */
  private void write(Path file, String text) throws IOException {
    createParentOf(file);
    Path target = Files.exists(file) ? file.toRealPath() : file;
    Path fresh = unusedBeside(target);
    undo.push(() -> Files.deleteIfExists(fresh));
    if (Files.exists(target)) {
      Files.copy(target, fresh, COPY_ATTRIBUTES);
    }
    Files.writeString(fresh, text);
    if (Files.exists(target, NOFOLLOW_LINKS)) {
      Path old = Files.move(target, unusedBeside(target));
      replaced.add(old);
      undo.push(() -> Files.move(old, target));
    }
    Files.move(fresh, target);
    undo.push(() -> Files.delete(target));
  }

  private void createParentOf(Path path) throws IOException {
    Path folder = path.getParent();
    if (folder == null || Files.isDirectory(folder)) {
      return;
    }
    createParentOf(folder);
    // Asked again, since a/.. is there once a is.
    if (!Files.isDirectory(folder)) {
      Files.createDirectory(folder);
      undo.push(() -> Files.delete(folder));
    }
  }

  private static Path unusedBeside(Path file) {
    return file.resolveSibling(".lexenum-" + UUID.randomUUID());
  }

  /** Gives what the user must be told of steps that could not be undone. */
  private String rollBack() {
    StringBuilder failures = new StringBuilder();
    for (Step step : undo) {
      try {
        step.run();
      } catch (IOException e) {
        failures.append("\nThis could not be undone: ").append(e);
      }
    }
    return failures.toString();
  }
}
