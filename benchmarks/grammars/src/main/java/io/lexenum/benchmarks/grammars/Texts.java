package io.lexenum.benchmarks.grammars;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Reads the input for a grammar. */
final class Texts {
  /** No text has it, since a file that does is taken for binary. */
  private static final String SEPARATOR = "\0";

  private static final int MAX_CHARS = 4_000_000;

  private Texts() {}

  /** A file, or the files under a folder. If they are too much, a seeded sample of them. */
  static List<String> read(Path source) throws IOException {
    List<Path> files = new ArrayList<>();
    try (Stream<Path> all = Files.walk(source)) {
      // ANTLR's test rig keeps its expected output beside the examples.
      all.filter(
              file -> Files.isRegularFile(file) && !file.toString().matches(".*\\.(tree|errors)"))
          .sorted()
          .forEach(files::add);
    }
    Collections.shuffle(files, new Random(1));
    List<String> texts = new ArrayList<>();
    long chars = 0;
    for (int i = 0; i < files.size() && chars < MAX_CHARS; i++) {
      String text = new String(Files.readAllBytes(files.get(i)), UTF_8);
      if (!text.isEmpty() && !text.contains(SEPARATOR)) {
        texts.add(text);
        chars += text.length();
      }
    }
    return texts;
  }

  /** Leaves texts in a contest's folder, for the timed process to {@link #load}. */
  static void save(List<String> texts, Path folder) throws IOException {
    Files.writeString(folder.resolve("texts"), String.join(SEPARATOR, texts));
  }

  static List<String> load(Path folder) throws IOException {
    return List.of(Files.readString(folder.resolve("texts")).split(SEPARATOR, -1));
  }

  static long bytes(List<String> texts) {
    return texts.stream().mapToLong(text -> text.getBytes(UTF_8).length).sum();
  }
}
