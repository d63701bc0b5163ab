package io.lexenum.benchmarks;

import io.lexenum.benchmarks.drivers.JacksonDriver;
import io.lexenum.benchmarks.report.Results.Table;

/** The lexers that are compared. */
enum Contender {
  LEXENUM(Table.OURS, "Lexenum", Unit.CHARS),
  LEXENUM_BYTES("Lexenum, UTF-8", "LexenumBytes", Unit.BYTES),
  LEXENUM_TABLE("Lexenum, table alone", "LexenumTable", Unit.CHARS),
  LEXENUM_GUARDED("Lexenum, two guards", "LexenumGuarded", Unit.CHARS),
  JFLEX("JFlex", "Jflex", Unit.CHARS),
  ANTLR("ANTLR", "Antlr", Unit.CODE_POINTS),
  JAVACC("JavaCC", "Javacc", Unit.CHARS),
  REGEX("java.util.regex", "Regex", Unit.CHARS),
  JACKSON("Jackson", "", Unit.JACKSON_TOKENS),
  RE2C("re2c, C", "", Unit.BYTES);

  /** What a lexer's offsets count. */
  enum Unit {
    CHARS,
    CODE_POINTS,
    BYTES,
    /** No offsets, and kinds as Jackson tells them apart. */
    JACKSON_TOKENS
  }

  final String label;
  final Unit unit;
  private final String classInfix;

  Contender(String label, String classInfix, Unit unit) {
    this.label = label;
    this.classInfix = classInfix;
    this.unit = unit;
  }

  boolean takesPartIn(Scenario scenario, String tokenSet) {
    if (scenario.isBesideJflexAlone()) {
      return (this == LEXENUM || this == JFLEX) && tokenSet.equals("Java");
    }
    if (scenario == Scenario.COLD) {
      return this == LEXENUM || this == JFLEX || this == ANTLR;
    }
    return switch (this) {
      case LEXENUM, JFLEX, ANTLR, JAVACC -> true;
      case LEXENUM_BYTES -> scenario != Scenario.SHORT;
      case REGEX -> scenario.scansWholeInput();
      case JACKSON -> scenario.scansWholeInput() && tokenSet.equals("Json");
      case LEXENUM_GUARDED -> scenario == Scenario.THROUGHPUT && tokenSet.equals("Java");
      case LEXENUM_TABLE, RE2C -> scenario == Scenario.THROUGHPUT;
    };
  }

  /** The name of the driver of a lexer that runs on the JVM. */
  String driverClass(Scenario scenario, String tokenSet) {
    if (this == JACKSON) {
      return JacksonDriver.class.getName();
    }
    String lines = this == JFLEX && scenario == Scenario.TEXT_AND_LINE ? "Lines" : "";
    return "io.lexenum.benchmarks.generated." + tokenSet + classInfix + lines + "Driver";
  }
}
