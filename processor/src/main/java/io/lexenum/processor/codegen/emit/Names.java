package io.lexenum.processor.codegen.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.NameAllocator;
import io.lexenum.processor.spec.LexerName;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The names in one generated class. None may hide the user's enum or its package. */
final class Names {
  static final ClassName LEXER = runtime("Lexer");
  static final ClassName LEXEME = runtime("Lexeme");
  static final ClassName CURSOR = runtime("Cursor");
  static final ClassName COLUMN_UNIT = runtime("ColumnUnit");
  static final ClassName AUTOMATON = runtime("Automaton");
  static final ClassName KEYWORDS = runtime("Keywords");
  static final ClassName WORDS = runtime("Words");
  static final ClassName GENERATED = ClassName.get("io.lexenum.annotation", "Lexicon", "Generated");

  final ClassName tokens;
  final ClassName lexer;
  final String bytes;
  final String pos;
  final String c;
  final String wordEnd;
  final String state;

  private final NameAllocator allocator = new NameAllocator();
  private final Map<String, Integer> uses = new HashMap<>();

  Names(LexerName name) {
    List<String> path = name.enumPath();
    tokens =
        ClassName.get(
            name.packageName(), path.get(0), path.subList(1, path.size()).toArray(new String[0]));
    lexer = ClassName.get(name.packageName(), name.simpleName());
    for (String type : path) {
      allocate(type);
    }
    allocate(name.simpleName());
    if (!name.packageName().isEmpty()) {
      allocate(name.packageName().split("\\.", 2)[0]);
    }
    allocate("scan");
    bytes = fresh("bytes");
    pos = fresh("pos");
    c = fresh("c");
    wordEnd = fresh("wordEnd");
    state = fresh("state");
  }

  private static ClassName runtime(String name) {
    return ClassName.get("io.lexenum.runtime", name);
  }

  /** The name, numbered from its second use on: {@code scanNumber}, {@code scanNumber2}. */
  String fresh(String wanted) {
    int use = uses.getOrDefault(wanted, 0) + 1;
    uses.put(wanted, use);
    String separator = Character.isLowerCase(wanted.codePointAt(0)) ? "" : "_";
    return allocate(use == 1 ? wanted : wanted + separator + use);
  }

  private String allocate(String name) {
    // Without a tag it makes a random one, and a cold JVM takes long to start its generator.
    return allocator.newName(name, new Object());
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
