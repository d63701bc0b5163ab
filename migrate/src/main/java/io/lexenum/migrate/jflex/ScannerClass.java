package io.lexenum.migrate.jflex;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.lexenum.migrate.draft.Draft;
import io.lexenum.migrate.draft.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jflex.core.LexScan;
import org.jspecify.annotations.Nullable;

/**
 * Writes the class that takes the place of JFlex's, from the template {@code scanner.txt}.
 *
 * <p>The class keeps the input in a buffer of its own, and the lexer reads from that. So the match
 * is two indices, and {@code yybegin} and {@code yypushback} only set a field. The lexer is told of
 * them before the next match.
 */
final class ScannerClass {
  private static final String IO_EXCEPTION = "java.io.IOException";

  /** Many inputs are short, so the buffer starts with no more chars than this. */
  private static final int FIRST_BUFFER_SIZE = 512;

  private final Draft draft;
  private final Specification spec;
  private final LexScan scanner;
  private final UserCode code;
  private final boolean intellij;
  private final Template template = new Template();

  ScannerClass(Draft draft, Specification spec, UserCode code, boolean intellij) {
    this.draft = draft;
    this.spec = spec;
    this.code = code;
    this.intellij = intellij;
    scanner = spec.scanner;
  }

  /** Call it once the rules are ranked. */
  String write(String packageName, ActionConstants constants) {
    String eofCode =
        requireNonNullElse(scanner.eofCode(), "") + (scanner.eofclose() ? "yyclose();" : "");
    template.set("eofCode", eofCode.isBlank() ? "" : UserCode.indented(eofCode, 6));
    template.set("actions", new ActionSwitch(draft, spec).write(constants, !eofCode.isBlank()));
    template.set("skips", !constants.skipped.isEmpty());
    setDeclaration(packageName);
    setConstructor();
    setScanningMethod();
    setStates();
    setMembers();
    setPlaces();
    setBuffer();
    setMain();
    String source = template.fill("scanner");
    if (source.chars().anyMatch(c -> c >= 0x80)) {
      draft.note(
          new Place(draft.grammar, 0),
          "the class has code that is not ASCII. Compile it with -encoding UTF-8.");
    }
    return source;
  }

  private void setDeclaration(String packageName) {
    String header = code.header(packageName).strip();
    if (scanner.cup2Compatible()) {
      header += "\nimport edu.tum.cup2.grammar.*;\nimport edu.tum.cup2.scanner.*;";
    }
    // A Javadoc comment or an annotation at its end belongs to the class.
    template.set("header", header + (header.endsWith(";") ? "\n" : ""));
    template.set(
        "suppressesWarnings",
        !scanner.noSuppressWarnings() && !JavaCode.plain(header).contains("SuppressWarnings"));
    template.set(
        "grammar",
        String.valueOf(draft.grammar.getFileName()).replaceAll("[^\\p{L}\\p{N}. _-]", "_"));
    template.set(
        "declaration",
        (scanner.isPublic() ? "public " : "")
            + (scanner.isAbstract() ? "abstract " : "")
            + (scanner.isFinal() ? "final " : "")
            + ("class " + scanner.className())
            + (scanner.isExtending() == null ? "" : " extends " + scanner.isExtending())
            + (scanner.isImplementing() == null ? "" : " implements " + scanner.isImplementing()));
    template.set("name", code.className());
    template.set("Rule", draft.enumName);
    template.set("Lexer", draft.enumName + "Lexer");
    template.set(
        "todos",
        code.markInternals(draft).stream()
            .map(line -> "  // " + line.replace('\\', '_'))
            .collect(joining("\n")));
    template.set("classCode", requireNonNullElse(scanner.classCode(), "").stripTrailing());
    template.set("cup2", scanner.cup2Compatible());
  }

  private void setConstructor() {
    template.set("constructor", (scanner.isPublic() ? "public " : "") + code.className());
    template.set(
        "parameters",
        IntStream.range(0, scanner.ctorArgsCount())
            .mapToObj(i -> ", " + scanner.ctorType(i) + " " + scanner.ctorArg(i))
            .collect(joining()));
    template.set("initThrows", throwsClause(scanner.initThrow()));
    template.set("initCode", UserCode.indented(requireNonNullElse(scanner.initCode(), ""), 4));
    template.set(
        "plainConstructor",
        (scanner.standalone() || scanner.debugOption()) && scanner.ctorArgsCount() > 0);
  }

  private void setScanningMethod() {
    boolean forCup = scanner.cupCompatible() || scanner.cup2Compatible();
    template.set("scanAccess", forCup ? "public" : scanner.visibility());
    String type = scanner.isInteger() ? "int" : scanner.isIntWrap() ? "Integer" : "Yytoken";
    template.set("type", requireNonNullElse(scanner.tokenType(), type));
    template.set("scan", scanName());
    String error = scanner.scanErrorException();
    template.set(
        "scanThrows", throwsClause(IO_EXCEPTION, String.join("\n,", scanner.lexThrow()), error));
    template.set(
        "eofThrows", throwsClause(scanner.eofThrow(), scanner.eofclose() ? IO_EXCEPTION : null));
    template.set("errorThrows", throwsClause(error));
    template.set("Error", requireNonNullElse(error, "Error"));
  }

  private String scanName() {
    return requireNonNullElse(scanner.functionName(), "yylex");
  }

  private static String throwsClause(@Nullable String... lists) {
    String types =
        Stream.of(lists)
            .filter(Objects::nonNull)
            .flatMap(list -> Stream.of(JavaCode.plain(list).split(",", -1)))
            .filter(type -> !type.isEmpty())
            .distinct()
            .collect(joining(", "));
    return types.isEmpty() ? "" : " throws " + types;
  }

  private void setStates() {
    List<String> constants = new ArrayList<>();
    List<String> modes = new ArrayList<>();
    for (String state : scanner.stateNames()) {
      int value = 2 * scanner.getStateNumber(state);
      constants.add(
          "  " + scanner.visibility() + " static final int " + state + " = " + value + ";");
      modes.add("    " + draft.enumName + "Lexer.Mode." + draft.mode(state) + ",");
    }
    template.set("states", String.join("\n", constants));
    template.set("modes", modes.size() == 1 ? "" : String.join("\n", modes));
    template.set("lineStarts", scanner.bolUsed());
  }

  /** What is private is there only if the code uses it. */
  private void setMembers() {
    boolean open = scanner.visibility().equals("public");
    template.set("api", scanner.visibility());
    Stream.of("yylength", "yycharat", "yypushback", "yystate", "yybegin", "yyatEOF", "yyreset")
        .forEach(name -> template.set(name, open || code.mentions(name)));
    template.set("YYEOF", open || code.mentions("YYEOF") || scanner.isInteger());
    template.set("yytext", open || code.mentions("yytext") || hasMain());
    template.set("yyclose", open || code.mentions("yyclose") || scanner.eofclose());
  }

  /** A place is counted only if the specification asks for that, and something can read it. */
  private void setPlaces() {
    boolean shown = scanner.debugOption() || scanner.cupDebug() || scanner.cup2Compatible();
    boolean line = code.mentions("yyline") || (shown && scanner.lineCount());
    // IntelliJ's class leaves the column open to subclasses.
    boolean column = code.mentions("yycolumn") || (shown && scanner.columnCount()) || intellij;
    boolean offset = code.mentions("yychar") || (shown && scanner.charCount());
    template.set("places", line || column || offset);
    template.set("yyline", line);
    template.set("yycolumn", column);
    template.set("yychar", offset);
    template.set("columnAccess", intellij ? "protected" : "private");
    template.set("countsLines", line && scanner.lineCount());
    template.set("countsColumns", column && scanner.columnCount());
    template.set("countsChars", offset && scanner.charCount());
    template.set(
        "countsBreaks", (line && scanner.lineCount()) || (column && scanner.columnCount()));
  }

  private void setBuffer() {
    template.set("intellij", intellij);
    template.set("[", intellij ? ".charAt(" : "[");
    template.set("]", intellij ? ")" : "]");
    template.set("upToEnd", intellij ? "" : ", zzEndRead");
    int size = Math.max(scanner.bufferSize(), 1);
    template.set("size", Integer.toString(size));
    // Code that reads the indices is to find them as they were.
    int firstSize = code.readsBuffer() ? size : Math.min(size, FIRST_BUFFER_SIZE);
    template.set("firstSize", Integer.toString(firstSize));
    template.set("sizeLimit", requireNonNullElse(scanner.getTokenSizeLimit(), ""));
    int maxChar = scanner.getCharClasses().getMaxCharCode();
    template.set(
        "maxChar", maxChar < Character.MAX_CODE_POINT ? "0x" + Integer.toHexString(maxChar) : "");
  }

  private boolean hasMain() {
    return scanner.standalone() || scanner.debugOption() || scanner.cupDebug();
  }

  private void setMain() {
    template.set("debug", scanner.debugOption());
    template.set("cupDebug", scanner.cupDebug());
    template.set("cupSymbol", scanner.cupSymbol());
    String step =
        scanner.standalone()
            ? "scanner.%s();"
            : scanner.cupDebug() ? "scanner.debug_%s();" : "System.out.println(scanner.%s());";
    template.set("mainStep", hasMain() ? step.formatted(scanName()) : "");
  }
}
