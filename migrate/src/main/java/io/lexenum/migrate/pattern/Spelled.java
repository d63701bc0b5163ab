package io.lexenum.migrate.pattern;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The text of a pattern, in the pieces between which a line may break. */
public record Spelled(List<Piece> pieces) {
  /** Some text, and the constant that holds it if there is one. */
  public record Piece(String text, @Nullable Fragment fragment) {}

  public String text() {
    return pieces.stream().map(Piece::text).collect(joining());
  }
}
