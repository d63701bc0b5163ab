package io.lexenum.migrate.emit;

import io.lexenum.migrate.draft.Draft;
import java.util.Set;
import java.util.TreeSet;

/** The types that the enum's file names. */
final class Imports {
  private final Draft draft;
  private final Set<String> imported = new TreeSet<>();

  Imports(Draft draft) {
    this.draft = draft;
  }

  /** The simple name, unless the enum itself has it. */
  private String nameOf(String type) {
    String simple = type.substring(type.lastIndexOf('.') + 1);
    return simple.equals(draft.enumName) ? type : simple;
  }

  String use(String type) {
    String name = nameOf(type);
    if (!name.equals(type) && !type.startsWith("java.lang.")) {
      imported.add(type);
    }
    return name;
  }

  String annotation(String name) {
    return "@" + use("io.lexenum.annotation." + name);
  }

  void write(Source out) {
    imported.forEach(type -> out.line("import " + type + ";"));
  }
}
