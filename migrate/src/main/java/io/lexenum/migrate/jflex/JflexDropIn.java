package io.lexenum.migrate.jflex;

import io.lexenum.migrate.draft.Draft;
import io.lexenum.migrate.draft.GrammarException;
import io.lexenum.migrate.draft.GrammarFiles;
import io.lexenum.migrate.draft.Imported;
import io.lexenum.migrate.draft.Place;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Makes an enum with a constant for each action of a specification, and a class that runs those
 * actions in place of the one that JFlex generates.
 */
public final class JflexDropIn {
  private JflexDropIn() {}

  /**
   * Without a package it is the specification's own, and without a name the class names the enum.
   */
  public static Imported read(
      Path file,
      GrammarFiles files,
      @Nullable String packageName,
      @Nullable String enumName,
      boolean intellij) {
    Specification spec = Specification.read(file, files);
    UserCode code = new UserCode(spec);
    String className = code.className();
    String name = Objects.requireNonNullElse(enumName, className + "Rule");
    for (String ours : List.of(name, name + "Lexer")) {
      if (ours.equalsIgnoreCase(className) || code.mentions(ours)) {
        throw new GrammarException(
            new Place(file, 0),
            "it uses the name %s, which the enum %s needs. Choose another with --name"
                .formatted(ours, name));
      }
    }
    Draft draft = new Draft(file, name, false, "YYINITIAL");
    JflexImport rules = new JflexImport(spec, draft);
    // A match that the lexer skips is not seen by the trace, nor by what depends on the buffer.
    boolean skips =
        !spec.scanner.debugOption()
            && spec.scanner.getTokenSizeLimit() == null
            && (intellij || !code.readsBuffer());
    ActionConstants constants = new ActionConstants(draft, spec, skips);
    rules.add(constants.withoutEmptyMatches(rules.readRules(constants::of)));
    constants.addLastResorts();
    String inPackage = Objects.requireNonNullElse(packageName, code.packageName());
    ScannerClass scanner = new ScannerClass(draft, spec, code, intellij);
    return new Imported(
        draft, inPackage, () -> Map.of(className + ".java", scanner.write(inPackage, constants)));
  }
}
