package io.lexenum.migrate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toCollection;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.Reader;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** JFlex's class or a drop-in class, compiled against its program, and all that a caller sees. */
final class RunningScanner {
  /**
   * One call of the scanning method.
   *
   * @param read how many chars the reader had given by then
   */
  record Step(String seen, int read) {}

  /** The start of the loop over matches, and the name of the method that it is in. */
  private static final Pattern LOOP =
      Pattern.compile(
          "(\\w+)\\(\\) throws java\\.io\\.IOException[^{;]*\\{\\s+"
              + "(?:int zzInput;(?s:.*?)while \\(true\\) \\{"
              + "|while \\(true\\) \\{(?=\\s+switch \\(zzNextRule))");

  /** A scanner whose matches stay empty would never return. */
  private static final String STOP_IF_STUCK =
      " zzStuck = zzMarkedPos == zzStartRead ? zzStuck + 1 : 0;"
          + " if (zzStuck > 200) throw new java.lang.Error(\"stuck\");";

  private static final Set<String> PROBES =
      Set.of("yytext", "yylength", "yystate", "yyatEOF", "getTokenStart", "getTokenEnd");

  /** The text around the range that a scanner for IntelliJ is given. */
  private static final String PADDING = "ab";

  private static final int MAX_ERRORS = 3;

  final Class<?> type;
  private final String scanName;
  private final int stateCount;
  private final Map<String, Method> methods = new HashMap<>();
  private final Map<String, Field> fields = new HashMap<>();
  private @Nullable Function<Reader, Object> maker;

  /** Among the sources may be a {@code Function<Reader, Object>}, named as the class plus Maker. */
  @SuppressWarnings("unchecked") // As just said.
  RunningScanner(List<Path> sources, Path folder, List<Path> classPath, String... flags)
      throws IOException, ReflectiveOperationException {
    List<Path> copies = new ArrayList<>();
    String name = null;
    String method = "";
    int states = 0;
    for (Path source : sources) {
      String text = Files.readString(source);
      Matcher loop = LOOP.matcher(text);
      if (loop.find()) {
        Matcher declared = Pattern.compile("(?m)^\\s*package\\s+([\\w.]+)").matcher(text);
        name = (declared.find() ? declared.group(1) + "." : "") + source.getFileName();
        method = loop.group(1);
        states = countStates(text);
        text =
            new StringBuilder(text)
                .insert(loop.end(), STOP_IF_STUCK)
                .insert(text.indexOf("private int zzMarkedPos;"), "private int zzStuck; ")
                .toString()
                .replace("System.exit(", "System.out.println(");
      }
      Path copy = Files.createDirectories(folder).resolve(source.getFileName());
      copies.add(Files.writeString(copy, text));
    }
    Compiled compiled = new Compiled(copies, folder.resolve("classes"), classPath, flags);
    type = compiled.type(String.valueOf(name).replaceFirst("\\.java$", ""));
    scanName = method;
    stateCount = states;
    for (Method it : type.getDeclaredMethods()) {
      if (!it.isSynthetic()
          && (it.getParameterCount() == 0 || it.getName().matches("yy.*|reset"))) {
        it.setAccessible(true);
        methods.put(it.getName(), it);
      }
    }
    for (Field field : type.getDeclaredFields()) {
      field.setAccessible(true);
      fields.put(field.getName(), field);
    }
    if (Files.exists(folder.resolve(type.getSimpleName() + "Maker.java"))) {
      maker =
          (Function<Reader, Object>)
              compiled.type(type.getName() + "Maker").getConstructor().newInstance();
    }
  }

  private static int countStates(String source) {
    Matcher run =
        Pattern.compile("int YYINITIAL = 0;(?:\\R +\\w+ static final int \\S+ = \\d+;)*+")
            .matcher(source);
    return run.find() ? (int) run.group().lines().count() : 0;
  }

  /** The class's declaration, and those of its members that are not private. */
  Set<String> signatures() {
    Set<String> all = new TreeSet<>(Set.of(type.toGenericString()));
    all.add("extends " + type.getGenericSuperclass() + " " + List.of(type.getGenericInterfaces()));
    Stream.of(type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
        .<Member>flatMap(Stream::of)
        .filter(it -> !it.isSynthetic() && !Modifier.isPrivate(it.getModifiers()))
        .filter(it -> !it.getName().startsWith("ZZ_"))
        .forEach(it -> all.add(it instanceof Executable code ? signature(code) : it.toString()));
    return all;
  }

  /** JFlex may name an exception twice. */
  private static String signature(Executable code) {
    return code.toGenericString().replaceFirst(" throws .*", "")
        + Stream.of(code.getExceptionTypes()).map(Class::getName).distinct().sorted().toList();
  }

  /** What can be looked at: documented methods, the places, and the specification's own fields. */
  Set<String> probes() {
    return Stream.concat(
            methods.keySet().stream().filter(PROBES::contains),
            fields.values().stream()
                .filter(it -> !it.getName().matches("zz.*|ZZ_.*") && !it.isSynthetic())
                .filter(it -> it.getType().isPrimitive() || !Modifier.isStatic(it.getModifiers()))
                .map(Field::getName))
        .collect(toCollection(TreeSet::new));
  }

  int bufferSize() {
    return (Integer) get(null, "ZZ_BUFFERSIZE");
  }

  /** Further arguments of the constructor are zero or null. */
  Object create(Reader reader) throws ReflectiveOperationException {
    if (maker != null) {
      return maker.apply(reader);
    }
    Constructor<?> constructor =
        Stream.of(type.getDeclaredConstructors())
            .filter(it -> it.getParameterCount() > 0 && it.getParameterTypes()[0] == Reader.class)
            .min(Comparator.comparing(Constructor::getParameterCount))
            .orElseThrow();
    Object[] arguments =
        Stream.of(constructor.getParameterTypes())
            .map(it -> it == Reader.class ? reader : Array.get(Array.newInstance(it, 1), 0))
            .toArray();
    constructor.setAccessible(true);
    return constructor.newInstance(arguments);
  }

  /** Calls a method, and gives its result or what it throws. */
  Object call(Object scanner, String method, Object... arguments) {
    try {
      return methods.get(method).invoke(scanner, arguments);
    } catch (InvocationTargetException e) {
      return e.getCause();
    } catch (IllegalAccessException e) {
      throw new LinkageError(method, e);
    }
  }

  private Object get(@Nullable Object scanner, String field) {
    try {
      return fields.get(field).get(scanner);
    } catch (IllegalAccessException e) {
      throw new LinkageError(field, e);
    }
  }

  /** Scans to one call past the end, or to a few errors. What is printed is part of each step. */
  List<Step> scan(String text, int piece, int seed, Set<String> probes)
      throws ReflectiveOperationException {
    PieceReader reader = new PieceReader(text, piece);
    PrintStream console = System.out;
    PrintStream errors = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    System.setErr(System.out);
    try {
      Object scanner = create(reader);
      if (methods.containsKey("getTokenStart")) {
        CharSequence padded = new StringBuilder(PADDING + text + PADDING);
        int end = PADDING.length() + text.length();
        call(scanner, "reset", seed == 0 ? padded.toString() : padded, PADDING.length(), end, 0);
      }
      List<Step> steps = new ArrayList<>();
      Random caller = new Random(seed);
      for (int failed = 0, ended = 0, empty = 0; failed < MAX_ERRORS && ended < 2 && empty < 20; ) {
        if (seed != 0) {
          steer(scanner, caller, probes);
        }
        Object result = call(scanner, scanName);
        if (result instanceof Throwable thrown && hasHalfAPairInBuffer(thrown)) {
          return steps;
        }
        // Where its tables or its reader fail, JFlex may leave a part of a match behind.
        boolean broken =
            result instanceof IOException || result instanceof ArrayIndexOutOfBoundsException;
        failed += broken ? MAX_ERRORS : result instanceof Throwable ? 1 : 0;
        ended += get(scanner, "zzAtEOF").equals(true) ? 1 : 0;
        empty = get(scanner, "zzStartRead").equals(get(scanner, "zzMarkedPos")) ? empty + 1 : 0;
        // Large fields would make this quadratic.
        String state = broken ? "" : look(scanner, probes, ended > 0 || steps.size() < 20);
        // JFlex's trace may name the line of another action with the same code.
        String output = printed.toString(UTF_8).replaceAll("action \\[\\d+]", "action");
        steps.add(new Step(Values.show(result) + " " + state + output, reader.given));
        printed.reset();
      }
      steps.add(new Step(reader.closed ? "closed" : "open", 0));
      return steps;
    } finally {
      System.setOut(console);
      System.setErr(errors);
    }
  }

  /** JFlex's class fails so if its buffer has room for only the first half of a pair. */
  private boolean hasHalfAPairInBuffer(Throwable thrown) {
    return thrown.getClass() == IndexOutOfBoundsException.class
        && fields.containsKey("zzFinalHighSurrogate")
        && thrown.getStackTrace()[0].getMethodName().equals("codePointAt");
  }

  private void steer(Object scanner, Random caller, Set<String> probes) {
    // With %apiprivate no caller can.
    boolean may = probes.contains("YYEOF") && Modifier.isPublic(fields.get("YYEOF").getModifiers());
    if (may && caller.nextInt(4) == 0) {
      call(scanner, "yybegin", 2 * caller.nextInt(stateCount));
    }
    if (may && caller.nextInt(6) == 0) {
      call(
          scanner, "yypushback", caller.nextInt(2 + Math.abs((Integer) call(scanner, "yylength"))));
    }
  }

  private String look(Object scanner, Set<String> probes, boolean deeply) {
    StringBuilder seen = new StringBuilder();
    for (String probe : probes) {
      if (PROBES.contains(probe) && methods.containsKey(probe)) {
        seen.append(probe).append("()=").append(Values.show(call(scanner, probe))).append(' ');
      } else if (deeply || isNumber(fields.get(probe))) {
        seen.append(probe).append('=').append(Values.show(get(scanner, probe))).append(' ');
      }
    }
    return seen.toString();
  }

  private static boolean isNumber(Field field) {
    return field.getType().isPrimitive() && !Modifier.isStatic(field.getModifiers());
  }
}
