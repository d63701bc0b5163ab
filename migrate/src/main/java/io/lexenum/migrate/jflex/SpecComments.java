package io.lexenum.migrate.jflex;

import io.lexenum.migrate.draft.Comments;
import io.lexenum.migrate.draft.Place;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jflex.core.Action;

/**
 * Finds the comments that JFlex's scanner throws away, and the macro or rule that each is about.
 */
final class SpecComments {
  private static final String COMMENT = "//[^\\n]*|/\\*(?s:.*?)\\*/";

  /** Code, and quoted text in which a comment's opener means nothing. */
  private static final String NO_COMMENT =
      "%(?:init|eofval|eof)?\\{(?s:.*?)\\n%\\w*}|\\\\.|\"(?:\\\\.|[^\"\\\\\\n])*+\"|\\[(?:\\\\.|[^]\\\\\\n])*+]";

  private static final Pattern PART = Pattern.compile("(" + COMMENT + ")|" + NO_COMMENT);

  /** Those of the Java code at the top, such as a licence. */
  final List<String> header = new ArrayList<>();

  private final Map<Place, List<String>> byPlace = new HashMap<>();

  SpecComments(Specification spec) {
    spec.texts.forEach((file, text) -> collect(spec, file, withoutActions(spec, file, text)));
  }

  /** Each comment is given out once, though two rules may share a line. */
  List<String> take(Place place) {
    return Objects.requireNonNullElse(byPlace.remove(place), List.of());
  }

  private void collect(Specification spec, Path file, String text) {
    TreeSet<Integer> lines = new TreeSet<>();
    Stream.concat(spec.macroPlaces.values().stream(), spec.rulePlaces.stream())
        .filter(place -> place.file().equals(file))
        .forEach(place -> lines.add(place.line()));
    boolean main = file.equals(spec.texts.keySet().iterator().next());
    int userCode = main ? ("\n" + text).indexOf("\n%%") : -1;
    int line = 1;
    int counted = 0;
    for (MatchResult part :
        PART.matcher(text).results().filter(it -> it.group(1) != null).toList()) {
      line += (int) text.substring(counted, part.start()).chars().filter(c -> c == '\n').count();
      counted = part.start();
      Integer owner = lines.ceiling(line) != null ? lines.ceiling(line) : lines.floor(line);
      List<String> comment =
          part.start() < userCode || owner == null
              ? header
              : byPlace.computeIfAbsent(new Place(file, owner), unseen -> new ArrayList<>());
      Comments.append(comment, part.group());
    }
  }

  /** An action that is not translated is copied whole, so its comments must not come twice. */
  private static String withoutActions(Specification spec, Path file, String text) {
    StringBuilder rest = new StringBuilder(text);
    List<Integer> lineStarts =
        Pattern.compile("(?md)^").matcher(text).results().map(MatchResult::start).toList();
    for (int rule = 0; rule < spec.rules.getNum(); rule++) {
      Action action = spec.rules.getAction(rule);
      if (spec.rulePlaces.get(rule).file().equals(file) && action.priority <= lineStarts.size()) {
        int start = text.indexOf(action.content, lineStarts.get(action.priority - 1));
        if (start >= 0) {
          rest.replace(
              start, start + action.content.length(), action.content.replaceAll("[^\\n]", " "));
        }
      }
    }
    return rest.toString();
  }
}
