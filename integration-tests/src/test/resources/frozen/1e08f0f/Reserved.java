package frozen;

import io.lexenum.annotation.*;

/** Over two hundred keywords in any case, some in one case only, and a mode with no other words. */
@Lexicon(ignoreCase = true)
public enum Reserved {
  @Literal("absolute") ABSOLUTE, @Literal("action") ACTION, @Literal("add") ADD,
  @Literal("after") AFTER, @Literal("all") ALL, @Literal("allocate") ALLOCATE,
  @Literal("alter") ALTER, @Literal("and") AND, @Literal("any") ANY,
  @Literal("are") ARE, @Literal("array") ARRAY, @Literal("as") AS,
  @Literal("asc") ASC, @Literal("assertion") ASSERTION, @Literal("at") AT,
  @Literal("authorization") AUTHORIZATION, @Literal("before") BEFORE, @Literal("begin") BEGIN,
  @Literal("between") BETWEEN, @Literal("bigint") BIGINT, @Literal("binary") BINARY,
  @Literal("bit") BIT, @Literal("blob") BLOB, @Literal("boolean") BOOLEAN,
  @Literal("both") BOTH, @Literal("by") BY, @Literal("call") CALL,
  @Literal("cascade") CASCADE, @Literal("cascaded") CASCADED, @Literal("case") CASE,
  @Literal("cast") CAST, @Literal("catalog") CATALOG, @Literal("char") CHAR,
  @Literal("character") CHARACTER, @Literal("character_length") CHARACTER_LENGTH, @Literal("check") CHECK,
  @Literal("clob") CLOB, @Literal("close") CLOSE, @Literal("coalesce") COALESCE,
  @Literal("collate") COLLATE, @Literal("collation") COLLATION, @Literal("column") COLUMN,
  @Literal("commit") COMMIT, @Literal("connect") CONNECT, @Literal("connection") CONNECTION,
  @Literal("constraint") CONSTRAINT, @Literal("constraints") CONSTRAINTS, @Literal("continue") CONTINUE,
  @Literal("convert") CONVERT, @Literal("corresponding") CORRESPONDING, @Literal("count") COUNT,
  @Literal("create") CREATE, @Literal("cross") CROSS, @Literal("cube") CUBE,
  @Literal("current") CURRENT, @Literal("current_date") CURRENT_DATE, @Literal("current_time") CURRENT_TIME,
  @Literal("current_timestamp") CURRENT_TIMESTAMP, @Literal("current_transform_group_for_type") CURRENT_TRANSFORM_GROUP_FOR_TYPE, @Literal("current_user") CURRENT_USER,
  @Literal("cursor") CURSOR, @Literal("cycle") CYCLE, @Literal("date") DATE,
  @Literal("day") DAY, @Literal("deallocate") DEALLOCATE, @Literal("dec") DEC,
  @Literal("decimal") DECIMAL, @Literal("declare") DECLARE, @Literal("default") DEFAULT,
  @Literal("deferrable") DEFERRABLE, @Literal("deferred") DEFERRED, @Literal("delete") DELETE,
  @Literal("desc") DESC, @Literal("describe") DESCRIBE, @Literal("descriptor") DESCRIPTOR,
  @Literal("diagnostics") DIAGNOSTICS, @Literal("disconnect") DISCONNECT, @Literal("distinct") DISTINCT,
  @Literal("domain") DOMAIN, @Literal("double") DOUBLE, @Literal("drop") DROP,
  @Literal("each") EACH, @Literal("else") ELSE, @Literal("end") END,
  @Literal("escape") ESCAPE, @Literal("except") EXCEPT, @Literal("exception") EXCEPTION,
  @Literal("exec") EXEC, @Literal("execute") EXECUTE, @Literal("exists") EXISTS,
  @Literal("external") EXTERNAL, @Literal("extract") EXTRACT, @Literal("false") FALSE,
  @Literal("fetch") FETCH, @Literal("filter") FILTER, @Literal("first") FIRST,
  @Literal("float") FLOAT, @Literal("for") FOR, @Literal("foreign") FOREIGN,
  @Literal("found") FOUND, @Literal("from") FROM, @Literal("full") FULL,
  @Literal("function") FUNCTION, @Literal("get") GET, @Literal("global") GLOBAL,
  @Literal("go") GO, @Literal("goto") GOTO, @Literal("grant") GRANT,
  @Literal("group") GROUP, @Literal("grouping") GROUPING, @Literal("having") HAVING,
  @Literal("hour") HOUR, @Literal("identity") IDENTITY, @Literal("immediate") IMMEDIATE,
  @Literal("in") IN, @Literal("indicator") INDICATOR, @Literal("initially") INITIALLY,
  @Literal("inner") INNER, @Literal("input") INPUT, @Literal("insensitive") INSENSITIVE,
  @Literal("insert") INSERT, @Literal("int") INT, @Literal("integer") INTEGER,
  @Literal("intersect") INTERSECT, @Literal("interval") INTERVAL, @Literal("into") INTO,
  @Literal("is") IS, @Literal("isolation") ISOLATION, @Literal("join") JOIN,
  @Literal("key") KEY, @Literal("language") LANGUAGE, @Literal("last") LAST,
  @Literal("lateral") LATERAL, @Literal("leading") LEADING, @Literal("left") LEFT,
  @Literal("level") LEVEL, @Literal("like") LIKE, @Literal("local") LOCAL,
  @Literal("log10") LOG10, @Literal("lower") LOWER, @Literal("match") MATCH,
  @Literal("max") MAX, @Literal("min") MIN, @Literal("minute") MINUTE,
  @Literal("module") MODULE, @Literal("month") MONTH, @Literal("names") NAMES,
  @Literal("national") NATIONAL, @Literal("natural") NATURAL, @Literal("next") NEXT,
  @Literal("no") NO, @Literal("not") NOT, @Literal("null") NULL,
  @Literal("nullif") NULLIF, @Literal("numeric") NUMERIC, @Literal("of") OF,
  @Literal("on") ON, @Literal("only") ONLY, @Literal("open") OPEN,
  @Literal("option") OPTION, @Literal("or") OR, @Literal("order") ORDER,
  @Literal("outer") OUTER, @Literal("output") OUTPUT, @Literal("over") OVER,
  @Literal("overlaps") OVERLAPS, @Literal("partial") PARTIAL, @Literal("partition") PARTITION,
  @Literal("position") POSITION, @Literal("precision") PRECISION, @Literal("prepare") PREPARE,
  @Literal("primary") PRIMARY, @Literal("prior") PRIOR, @Literal("privileges") PRIVILEGES,
  @Literal("procedure") PROCEDURE, @Literal("public") PUBLIC, @Literal("range") RANGE,
  @Literal("read") READ, @Literal("real") REAL, @Literal("references") REFERENCES,
  @Literal("relative") RELATIVE, @Literal("restrict") RESTRICT, @Literal("revoke") REVOKE,
  @Literal("right") RIGHT, @Literal("rollback") ROLLBACK, @Literal("rollup") ROLLUP,
  @Literal("row") ROW, @Literal("rows") ROWS, @Literal("schema") SCHEMA,
  @Literal("scroll") SCROLL, @Literal("second") SECOND, @Literal("select") SELECT,
  @Literal("session") SESSION, @Literal("set") SET, @Literal("size") SIZE,
  @Literal("smallint") SMALLINT, @Literal("some") SOME, @Literal("space") SPACE,
  @Literal("sum") SUM, @Literal("table") TABLE, @Literal("temporary") TEMPORARY,
  @Literal("then") THEN, @Literal("time") TIME, @Literal("timestamp") TIMESTAMP,
  @Literal("timezone_hour") TIMEZONE_HOUR, @Literal("timezone_minute") TIMEZONE_MINUTE, @Literal("to") TO,
  @Literal("trailing") TRAILING, @Literal("transaction") TRANSACTION, @Literal("translate") TRANSLATE,
  @Literal("trigger") TRIGGER, @Literal("trim") TRIM, @Literal("true") TRUE,
  @Literal("union") UNION, @Literal("unique") UNIQUE, @Literal("unknown") UNKNOWN,
  @Literal("update") UPDATE, @Literal("upper") UPPER, @Literal("usage") USAGE,
  @Literal("user") USER, @Literal("using") USING, @Literal("value") VALUE,
  @Literal("values") VALUES, @Literal("varchar") VARCHAR, @Literal("varying") VARYING,
  @Literal("view") VIEW, @Literal("when") WHEN, @Literal("whenever") WHENEVER,
  @Literal("where") WHERE, @Literal("window") WINDOW, @Literal("with") WITH,
  @Literal("work") WORK, @Literal("write") WRITE, @Literal("year") YEAR,
  @Literal("zone") ZONE,
  @Literal(value = "NaN", ignoreCase = false) NAN,
  @Literal(value = "Infinity", ignoreCase = false) INFINITY,
  @Literal(value = "NegativeInfinity", ignoreCase = false) NEGATIVE_INFINITY,
  @Token("[nx]'[^']*'") STRING,
  @Token("[a-z_][a-z0-9_$]*") NAME,
  @Literal(value = "{", push = "UNITS") BRACE,
  @Literal(value = "}", modes = "UNITS", pop = true) END_BRACE,
  @Literal(value = "meter", modes = "UNITS")
  @Literal(value = "meters", modes = "UNITS")
  @Literal(value = "metre", modes = "UNITS")
  @Literal(value = "gram", modes = "UNITS")
  @Literal(value = "grams", modes = "UNITS")
  @Literal(value = "kilogram", modes = "UNITS")
  @Literal(value = "kilometer", modes = "UNITS")
  @Literal(value = "millimeter", modes = "UNITS")
  @Literal(value = "milligram", modes = "UNITS")
  @Literal(value = "liter", modes = "UNITS")
  @Literal(value = "litre", modes = "UNITS")
  @Literal(value = "ampere", modes = "UNITS")
  @Literal(value = "kelvin", modes = "UNITS")
  @Literal(value = "candela", modes = "UNITS")
  @Literal(value = "mole", modes = "UNITS")
  @Literal(value = "newton", modes = "UNITS")
  @Literal(value = "pascal", modes = "UNITS")
  @Literal(value = "joule", modes = "UNITS")
  @Literal(value = "watt", modes = "UNITS")
  @Literal(value = "volt", modes = "UNITS")
  @Literal(value = "ohm", modes = "UNITS")
  @Literal(value = "farad", modes = "UNITS")
  @Literal(value = "henry", modes = "UNITS")
  @Literal(value = "tesla", modes = "UNITS")
  @Literal(value = "weber", modes = "UNITS")
  @Literal(value = "hertz", modes = "UNITS")
  @Literal(value = "lumen", modes = "UNITS")
  @Literal(value = "lux", modes = "UNITS")
  @Literal(value = "becquerel", modes = "UNITS")
  @Literal(value = "sievert", modes = "UNITS")
  @Literal(value = "coulomb", modes = "UNITS")
  @Literal(value = "siemens", modes = "UNITS")
  @Literal(value = "radian", modes = "UNITS")
  @Literal(value = "steradian", modes = "UNITS") UNIT,
  @Token(value = "\\s+", modes = {"DEFAULT", "UNITS"}, skip = true) BLANK,
  @Unmatched ERROR
}
