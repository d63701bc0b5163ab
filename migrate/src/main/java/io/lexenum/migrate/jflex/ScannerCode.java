package io.lexenum.migrate.jflex;

import io.lexenum.migrate.draft.Draft;
import io.lexenum.migrate.draft.Place;
import java.util.regex.Pattern;
import jflex.core.LexScan;
import org.jspecify.annotations.Nullable;

/** Tells of the code outside actions: with a note if it cannot change a token, else with a TODO. */
final class ScannerCode {
  /** The scanner's own members, except those that only tell of the current token. */
  private static final String CONTROLS =
      "zz[A-Z]\\w*|yy(?:begin|pushback|reset|ResetPosition|pushStream|popStream|close|lex)";

  /**
   * Statements that set a field to a name, a literal or a new object with no arguments. The
   * constructor's reader, {@code in}, is no field.
   */
  private static final String ONLY_SETS_FIELDS =
      "(?:(?!in=)(?:this\\.)?\\w+=(?:-?[\\w.]+|\"\"|new [\\w.<>]+\\(\\d*\\));)*+(?:return;)?";

  private final Draft draft;
  private final Specification spec;

  private ScannerCode(Draft draft, Specification spec) {
    this.draft = draft;
    this.spec = spec;
  }

  static void mark(Draft draft, Specification spec) {
    new ScannerCode(draft, spec).markAll();
  }

  private void markAll() {
    LexScan scanner = spec.scanner;
    if (scanner.isExtending() != null) {
      String text =
          "the scanner extends "
              + scanner.isExtending().strip()
              + ", whose code is not translated.";
      draft.todo(spec.placeOf("%extends"), draft.comments, text, "");
    }
    mark("%{ %}", scanner.classCode(), false);
    mark("%init", scanner.initCode(), true);
    mark("%eof", scanner.eofCode(), true);
    Place whole = new Place(draft.grammar, 0);
    if (scanner.standalone()) {
      draft.todo(
          whole, draft.comments, "%standalone prints unmatched input. Here that is an error.", "");
    }
    if (scanner.getTokenSizeLimit() != null) {
      String text = "%token_size_limit is not translated. For a stream, call maxTokenLength.";
      draft.todo(spec.placeOf("%token_size_limit"), draft.comments, text, "");
    }
    if (scanner.getCharClasses().getMaxCharCode() < Character.MAX_VALUE) {
      draft.note(
          whole,
          draft.comments,
          "characters past the limit of %7bit or %8bit are now ordinary input.");
    }
  }

  /** Code that always runs may read the input or throw, even if it names no control. */
  private void mark(String name, @Nullable String code, boolean alwaysRuns) {
    if (code == null) {
      return;
    }
    String plain = JavaCode.plain(code);
    String scan = spec.scanner.functionName();
    String controls = CONTROLS + (scan == null ? "" : "|" + Pattern.quote(scan));
    Place place = spec.placeOf(code);
    String subject = "the code in " + name;
    if (Pattern.compile("\\b(?:" + controls + ")\\b").matcher(plain).find()) {
      draft.todo(
          place, draft.comments, subject + " steers the scanner, and is not translated.", "");
    } else if (alwaysRuns && !plain.matches(ONLY_SETS_FIELDS)) {
      draft.todo(place, draft.comments, subject + " is not translated.", code);
    } else {
      draft.note(place, draft.comments, subject + " is left out.");
    }
  }
}
