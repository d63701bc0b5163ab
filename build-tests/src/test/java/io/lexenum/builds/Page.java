package io.lexenum.builds;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A page of the manual, whose code blocks are run as a reader would paste them. */
record Page(String file) {
  static final Page README = new Page("README.md");
  static final Page TUTORIAL = new Page("docs/learn/tutorial.md");
  static final Page BUILDS = new Page("docs/integrate/builds.md");

  /**
   * A fenced block.
   *
   * @param file the file that its fence names after the language, or else empty
   */
  record Block(String language, String file, String text) {}

  List<Block> blocks() throws IOException {
    return Pattern.compile("(?ms)^```(\\w+) ?(\\S*)\n(.*?)^```$")
        .matcher(Files.readString(Path.of("..", file)))
        .results()
        .map(match -> new Block(match.group(1), match.group(2), match.group(3)))
        .toList();
  }

  /** The one block in this language that holds this text. */
  String block(String language, String text) throws IOException {
    List<Block> found =
        blocks().stream()
            .filter(block -> block.language().equals(language) && block.text().contains(text))
            .toList();
    assertWithMessage("%s blocks of %s with %s", language, file, text).that(found).hasSize(1);
    return found.get(0).text();
  }
}
