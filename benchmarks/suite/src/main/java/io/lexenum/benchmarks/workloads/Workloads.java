package io.lexenum.benchmarks.workloads;

import io.lexenum.benchmarks.drivers.Input;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Makes the workloads. */
public final class Workloads {
  private static final int SYNTHETIC_FILE_CHARS = 40_000;

  /**
   * Block comments and text blocks. Its group is a literal or a line comment, which may hide one.
   */
  private static final Pattern SPANNING_LINES =
      Pattern.compile(
          "(?s:/\\*.*?\\*/|\"\"\".*?(?<!\\\\)\"\"\")|(//.*|\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)++')");

  private Workloads() {}

  /** The Java files of an archive that are under a folder, at any depth. */
  public static Workload java(String name, Path archive, String folder) throws IOException {
    List<Input> inputs = new ArrayList<>();
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      for (ZipEntry entry : zip.stream().sorted(Comparator.comparing(ZipEntry::getName)).toList()) {
        if (entry.getName().startsWith(folder) && entry.getName().endsWith(".java")) {
          inputs.add(new Input(zip.getInputStream(entry).readAllBytes()));
        }
      }
    }
    if (inputs.isEmpty()) {
      throw new IOException(archive + " has no Java file under /" + folder);
    }
    return new Workload(name, "Java", inputs);
  }

  /** One workload for each JSON file of a folder, named after it, the smallest first. */
  public static List<Workload> json(Path folder) throws IOException {
    List<Workload> workloads = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(f -> f.toString().endsWith(".json")).sorted().toList()) {
        String name = file.getFileName().toString().replaceFirst("\\.json$", "");
        workloads.add(new Workload(name, "Json", List.of(new Input(Files.readAllBytes(file)))));
      }
    }
    if (workloads.isEmpty()) {
      throw new IOException(folder + " has no .json file");
    }
    workloads.sort(Comparator.comparingLong(Workload::bytes));
    return workloads;
  }

  /** The lines of Java sources that can be lexed alone: those outside comments and text blocks. */
  public static Workload linesOfCode(Workload java) {
    List<Input> lines =
        java.inputs().stream()
            .map(input -> SPANNING_LINES.matcher(input.text()).replaceAll("$1"))
            .flatMap(String::lines)
            .filter(line -> !line.isBlank())
            .map(Input::of)
            .toList();
    return new Workload(java.name() + "-lines", java.tokenSet(), lines);
  }

  /** The files under a folder that hold UTF-8 text, gzipped or not. Links are passed over. */
  public static List<Input> texts(Path folder) throws IOException {
    List<Input> texts = new ArrayList<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path file :
          paths
              .filter(it -> Files.isRegularFile(it, LinkOption.NOFOLLOW_LINKS))
              .sorted()
              .toList()) {
        try (InputStream raw = Files.newInputStream(file);
            InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
          Input input = new Input(in.readAllBytes());
          if (input.text().chars().noneMatch(c -> c == 0 || c == 0xfffd || c == 0xfeff)) {
            texts.add(input);
          }
        }
      }
    }
    if (texts.isEmpty()) {
      throw new IOException(folder + " has no file of UTF-8 text");
    }
    return texts;
  }

  public static Workload sql(int files) {
    SqlText sql = new SqlText();
    return repeat("sql", "Sql", files, () -> file(sql::statement));
  }

  public static Workload prose(int files) {
    ProseText prose = new ProseText();
    return repeat("prose", "Prose", files, () -> file(prose::paragraph));
  }

  /** Filter expressions of a few tokens each. */
  public static Workload shortSql(int count) {
    return repeat("short-sql", "Sql", count, new SqlText()::comparison);
  }

  /** Messages of a few tokens each. */
  public static Workload shortJson(int count) {
    Dice dice = new Dice(3);
    List<String> words = dice.words(2000, "bcdfghklmnprstvw", "aeiou");
    Supplier<String> value =
        () ->
            switch (dice.below(4)) {
              case 0 -> dice.number();
              case 1 -> dice.oneOf("true", "false", "null");
              case 2 -> "[" + dice.join(3, ",", dice::number) + "]";
              default -> '"' + dice.zipf(words) + '"';
            };
    Supplier<String> member = () -> '"' + dice.zipf(words) + "\":" + value.get();
    return repeat("short-json", "Json", count, () -> "{" + dice.join(3, ",", member) + "}");
  }

  /** Made-up words in lower-case ASCII. */
  public static List<String> distinctWords(int count) {
    List<String> words = new Dice(4).words(3 * count, "bcdfghklmnprstvw", "aeiou");
    return words.stream().distinct().limit(count).toList();
  }

  private static Workload repeat(String name, String set, int count, Supplier<String> texts) {
    return new Workload(name, set, Stream.generate(texts).limit(count).map(Input::of).toList());
  }

  private static String file(Supplier<String> parts) {
    StringBuilder text = new StringBuilder();
    while (text.length() < SYNTHETIC_FILE_CHARS) {
      text.append(parts.get());
    }
    return text.toString();
  }
}
