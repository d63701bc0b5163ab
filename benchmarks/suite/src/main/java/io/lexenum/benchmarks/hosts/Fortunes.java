package io.lexenum.benchmarks.hosts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a folder of the program {@code fortune}, whose files hold many short texts each. */
final class Fortunes {
  private static final Pattern SEPARATOR = Pattern.compile("(?m)^%\\R");

  private Fortunes() {}

  /** The text of each file. Indexes and links to other files are left out. */
  static List<String> files(Path folder) throws IOException {
    List<String> texts = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        if (Files.isRegularFile(file, NOFOLLOW_LINKS) && !file.toString().endsWith(".dat")) {
          texts.add(new String(Files.readAllBytes(file), UTF_8));
        }
      }
    }
    if (texts.isEmpty()) {
      throw new IOException("There are no texts in " + folder);
    }
    return texts;
  }

  /** Each fortune of each file. */
  static List<String> each(Path folder) throws IOException {
    return files(folder).stream().flatMap(SEPARATOR::splitAsStream).toList();
  }
}
