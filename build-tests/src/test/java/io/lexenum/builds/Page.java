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
  static final Page BUILDS = new Page("docs/builds.md");

  /** The one block in this language that holds this text. */
  String block(String language, String text) throws IOException {
    List<String> blocks =
        Pattern.compile("(?ms)^```" + language + "\n(.*?)^```$")
            .matcher(Files.readString(Path.of("..", file)))
            .results()
            .map(match -> match.group(1))
            .filter(block -> block.contains(text))
            .toList();
    assertWithMessage("%s blocks of %s with %s", language, file, text).that(blocks).hasSize(1);
    return blocks.get(0);
  }
}
