package io.lexenum.migrate.jflex;

import static java.util.stream.Collectors.joining;

import io.lexenum.migrate.draft.Draft;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jflex.core.LexScan;

/** All the Java code of a specification, and what it needs of the class around it. */
final class UserCode {
  private static final Pattern NAME = Pattern.compile("\\p{javaJavaIdentifierPart}+");
  private static final Pattern PACKAGE = Pattern.compile("^;*package ([^;]+);");

  /** JFlex keeps these names for itself. The methods are those of its skeleton for nested input. */
  private static final Pattern INTERNAL =
      Pattern.compile("zz[A-Z].*|ZZ_.+|yy(?:pushStream|popStream|moreStreams|ResetPosition)");

  private static final Set<String> BUFFER = Set.of("zzBuffer", "zzStartRead", "zzMarkedPos");

  private final Specification spec;
  private final List<String> pieces = new ArrayList<>();
  private final Set<String> names = new HashSet<>();

  UserCode(Specification spec) {
    this.spec = spec;
    LexScan scanner = spec.scanner;
    Stream.of(
            scanner.userCode(),
            scanner.classCode(),
            scanner.initCode(),
            scanner.eofCode(),
            scanner.eofVal(),
            scanner.tokenType(),
            scanner.isExtending(),
            scanner.isImplementing())
        .filter(Objects::nonNull)
        .forEach(pieces::add);
    scanner.actions().forEach(action -> pieces.add(action.content));
    pieces.forEach(piece -> names.addAll(namesIn(JavaCode.plain(piece))));
  }

  private static List<String> namesIn(String plainCode) {
    return NAME.matcher(plainCode).results().map(MatchResult::group).distinct().toList();
  }

  /** Without its type parameters. */
  String className() {
    return spec.scanner.className().replaceFirst("(?s)\\s*<.*", "");
  }

  boolean mentions(String name) {
    return names.contains(name);
  }

  boolean readsBuffer() {
    return BUFFER.stream().anyMatch(this::mentions);
  }

  String packageName() {
    Matcher declared = PACKAGE.matcher(JavaCode.plain(spec.scanner.userCode()));
    return declared.find() ? declared.group(1) : "";
  }

  /** The code above the class, moved to a package. */
  String header(String inPackage) {
    String header = spec.scanner.userCode();
    String declaration = inPackage.isEmpty() ? "" : "package " + inPackage + ";";
    if (inPackage.equals(packageName())) {
      return header;
    } else if (packageName().isEmpty()) {
      return declaration + "\n\n" + header;
    }
    // A comment may hold the word too. The true declaration has no code before it.
    int start = header.indexOf("package");
    while (!JavaCode.plain(header.substring(0, start) + "package").equals("package")) {
      start = header.indexOf("package", start + 1);
    }
    return header.substring(0, start)
        + declaration
        + header.substring(header.indexOf(';', start) + 1);
  }

  /** Marks each use of JFlex's internals that the class does not offer. Gives the comments. */
  List<String> markInternals(Draft draft) {
    List<String> comments = new ArrayList<>();
    for (String piece : pieces) {
      String plain = JavaCode.plain(piece);
      for (String name : namesIn(plain)) {
        boolean readable = BUFFER.contains(name) || name.equals("zzLexicalState");
        if (readable ? changes(plain, name) : INTERNAL.matcher(name).matches()) {
          String line =
              piece
                  .lines()
                  .filter(it -> readable ? changes(JavaCode.plain(it), name) : it.contains(name))
                  .findFirst()
                  .orElse(piece);
          String text =
              readable
                  ? "the code changes " + name + ", which it may only read."
                  : "the code uses " + name + ", which is internal to JFlex's class.";
          draft.todo(spec.placeOf(line), comments, text, "");
        }
      }
    }
    return comments;
  }

  /** Whether plain code assigns to a field, or to an element of it. */
  private static boolean changes(String code, String field) {
    Matcher use =
        Pattern.compile("((?:\\+\\+|--)\\(*(?:\\w+\\.)*)?(?<![\\w$])" + field + "(?![\\w$])")
            .matcher(code);
    Pattern assignment = Pattern.compile("\\)*(?:\\+\\+|--|(?:[-+*/%&|^]|<<|>>>?)?=(?!=))");
    while (use.find()) {
      int end = use.end();
      for (int depth = 0; end < code.length() && (depth > 0 || code.charAt(end) == '['); end++) {
        depth += code.charAt(end) == '[' ? 1 : code.charAt(end) == ']' ? -1 : 0;
      }
      if (use.group(1) != null || assignment.matcher(code.substring(end)).lookingAt()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Code at another depth. Only blanks at the start of its lines change, and none in a text block.
   */
  static String indented(String code, int depth) {
    String margin = " ".repeat(depth);
    List<String> lines = code.strip().lines().toList();
    if (code.contains("\"\"\"")) {
      return margin + code.strip();
    }
    // JFlex has trimmed an action, so its first line tells nothing of the old margin.
    int old =
        lines.stream()
            .skip(1)
            .filter(line -> !line.isBlank())
            .mapToInt(UserCode::marginOf)
            .min()
            .orElse(0);
    return lines.stream()
        .map(
            line ->
                line.isBlank()
                    ? ""
                    : margin + " ".repeat(Math.max(0, marginOf(line) - old)) + line.strip())
        .collect(joining("\n"));
  }

  private static int marginOf(String line) {
    return line.substring(0, line.length() - line.stripLeading().length())
        .replace("\t", "    ")
        .length();
  }
}
