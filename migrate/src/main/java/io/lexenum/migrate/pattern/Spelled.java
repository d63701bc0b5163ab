package io.lexenum.migrate.pattern;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The text of a pattern, in the pieces between which a line may break. */
public record Spelled(List<Piece> pieces) {
  /** Some text, and the fragment that it refers to if it is a reference. */
  public record Piece(String text, @Nullable Fragment fragment) {}

  public String text() {
    return pieces.stream().map(Piece::text).collect(joining());
  }

  /** Those that it refers to itself. */
  public List<Fragment> fragments() {
    return pieces.stream().map(Piece::fragment).filter(Objects::nonNull).toList();
  }
}
