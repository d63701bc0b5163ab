package io.lexenum.processor.codegen;

import com.palantir.javapoet.ClassName;
import io.lexenum.processor.spec.LexerName;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The names in one generated class. None may hide the user's enum or its package. */
final class Names {
  static final ClassName LEXER = runtime("Lexer");
  static final ClassName LEXEME = runtime("Lexeme");
  static final ClassName CURSOR = runtime("Cursor");
  static final ClassName AUTOMATON = runtime("Automaton");
  static final ClassName CHAR_SET = runtime("CharSet");
  static final ClassName KEYWORDS = runtime("Keywords");
  static final ClassName WORDS = runtime("Words");
  static final ClassName GENERATED = ClassName.get("io.lexenum.annotation", "Lexicon", "Generated");

  /** The inherited methods that a generated one must not be called like. */
  private static final List<String> INHERITED = List.of("scan", "skipWide", "skipping", "keyword");

  final ClassName tokens;
  final ClassName lexer;
  final String bytes;
  final String pos;
  final String c;
  final String state;

  private final Set<String> taken = new HashSet<>(INHERITED);
  private final Map<String, Integer> uses = new HashMap<>();

  Names(LexerName name) {
    List<String> path = name.enumPath();
    tokens =
        ClassName.get(
            name.packageName(), path.get(0), path.subList(1, path.size()).toArray(new String[0]));
    lexer = ClassName.get(name.packageName(), name.simpleName());
    taken.addAll(path);
    taken.add(name.simpleName());
    int dot = name.packageName().indexOf('.');
    taken.add(dot < 0 ? name.packageName() : name.packageName().substring(0, dot));
    bytes = fresh("bytes");
    pos = fresh("pos");
    c = fresh("c");
    state = fresh("state");
  }

  private static ClassName runtime(String name) {
    return ClassName.get("io.lexenum.runtime", name);
  }

  /** The name, with a number after it if it is taken. */
  String fresh(String wanted) {
    String name = wanted;
    while (!taken.add(name)) {
      int use = uses.getOrDefault(wanted, 1) + 1;
      uses.put(wanted, use);
      name = wanted + (Character.isLowerCase(wanted.codePointAt(0)) ? "" : "_") + use;
    }
    return name;
  }

  /** {@code BLOCK_COMMENT} as {@code BlockComment}. */
  static String camel(String constant) {
    StringBuilder name = new StringBuilder();
    boolean shouting = constant.equals(constant.toUpperCase(Locale.ROOT));
    for (String word : constant.split("_", 0)) {
      if (!word.isEmpty()) {
        int head = word.codePointAt(0);
        String tail = word.substring(Character.charCount(head));
        name.appendCodePoint(Character.toUpperCase(head))
            .append(shouting ? tail.toLowerCase(Locale.ROOT) : tail);
      }
    }
    return name.toString();
  }
}
