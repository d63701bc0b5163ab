package io.lexenum.migrate.jflex;

import io.lexenum.migrate.draft.GrammarFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Copies of a specification and of all that it includes, in UTF-8. JFlex opens included files
 * itself, in one encoding and with no regard for byte-order marks.
 */
final class StagedFiles implements AutoCloseable {
  private static final Pattern INCLUDE = Pattern.compile("(?m)^([ \\t]*%include[ \\t]+)(.*\\S)");

  private final GrammarFiles files;
  private final Path folder = Files.createTempDirectory("lexenum");
  private final List<Path> originals = new ArrayList<>();

  /** The text of each original. */
  final Map<Path, String> texts = new LinkedHashMap<>();

  StagedFiles(GrammarFiles files) throws IOException {
    this.files = files;
  }

  /** The copy of a file, whose name is its number. */
  Path stage(Path given) throws IOException {
    Path file = given.normalize();
    if (!originals.contains(file)) {
      String text = files.read(file);
      originals.add(file);
      texts.put(file, text);
      StringBuilder staged = new StringBuilder();
      Matcher include = INCLUDE.matcher(text);
      while (include.find()) {
        Path included = file.resolveSibling(include.group(2));
        // What is missing stays missing, for JFlex to report if the line is not in a comment.
        Object name = Files.isRegularFile(included) ? stage(included).getFileName() : "missing";
        include.appendReplacement(staged, "$1" + name);
      }
      Files.writeString(copyOf(file), include.appendTail(staged));
    }
    return copyOf(file);
  }

  private Path copyOf(Path original) {
    return folder.resolve(Integer.toString(originals.indexOf(original)));
  }

  Path originalOf(File copy) {
    return originals.get(Integer.parseInt(copy.getName()));
  }

  @Override
  public void close() throws IOException {
    for (Path original : originals) {
      Files.deleteIfExists(copyOf(original));
    }
    Files.delete(folder);
  }
}
