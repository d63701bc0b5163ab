package io.lexenum.migrate.draft;

import java.util.List;

/** A grammar cannot be read. Each line of the message names a place and a cause. */
public final class GrammarException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public GrammarException(List<String> errors) {
    super(String.join("\n", errors));
  }

  public GrammarException(Place place, String cause) {
    this(List.of(error(place, cause)));
  }

  public static String error(Place place, String cause) {
    return place + ": error: " + cause;
  }
}
