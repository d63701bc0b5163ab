package io.lexenum.builds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * A local Maven repository made of links. Lexenum is this build's, and the rest is the user's. So
 * large tools are fetched only once, and nothing of Lexenum is installed for the user.
 */
final class LocalRepository {
  private LocalRepository() {}

  static Path link() throws IOException {
    Path outer = Path.of(System.getProperty("outer.repository"));
    Path folder = Path.of("target/linked-repository").toAbsolutePath();
    linkAllBut("io", outer, folder);
    linkAllBut("lexenum", outer.resolve("io"), folder.resolve("io"));
    linkUnlessPresent(folder.resolve("io/lexenum"), Path.of("target/repository/io/lexenum"));
    return folder;
  }

  private static void linkAllBut(String name, Path from, Path to) throws IOException {
    Files.createDirectories(to);
    try (Stream<Path> entries = Files.list(from)) {
      for (Path entry : entries.filter(it -> !it.endsWith(name)).toList()) {
        linkUnlessPresent(to.resolve(entry.getFileName()), entry);
      }
    }
  }

  private static void linkUnlessPresent(Path link, Path target) throws IOException {
    if (!Files.exists(link, LinkOption.NOFOLLOW_LINKS)) {
      Files.createSymbolicLink(link, target.toAbsolutePath());
    }
  }
}
