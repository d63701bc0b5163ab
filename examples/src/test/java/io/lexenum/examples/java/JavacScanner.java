package io.lexenum.examples.java;

import static java.util.stream.Collectors.toMap;

import io.lexenum.examples.Span;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** javac's own scanner. It is called by reflection, since --release hides javac's packages. */
final class JavacScanner {
  /** The kinds that javac names otherwise, keywords apart. */
  private static final Map<String, String> RENAMED =
      Stream.of(
              """
              IDENTIFIER=IDENT UNDERSCORE=IDENT INTLITERAL=INT_LIT LONGLITERAL=INT_LIT
              FLOATLITERAL=FLOAT_LIT DOUBLELITERAL=FLOAT_LIT CHARLITERAL=CHAR_LIT
              STRINGLITERAL=STRING_LIT MONKEYS_AT=AT EQ=ASSIGN QUES=QUESTION EQEQ=EQ LTEQ=LE GTEQ=GE
              BANGEQ=NE AMPAMP=ANDAND BARBAR=OROR PLUSPLUS=INC SUBSUB=DEC SUB=MINUS LTLT=SHL GTGT=SHR
              GTGTGT=USHR PLUSEQ=PLUS_EQ SUBEQ=MINUS_EQ STAREQ=STAR_EQ SLASHEQ=SLASH_EQ AMPEQ=AMP_EQ
              BAREQ=BAR_EQ CARETEQ=CARET_EQ PERCENTEQ=PERCENT_EQ LTLTEQ=SHL_EQ GTGTEQ=SHR_EQ
              GTGTGTEQ=USHR_EQ\
              """
                  .split("\\s+"))
          .map(pair -> pair.split("="))
          .collect(toMap(pair -> pair[0], pair -> pair[1]));

  private static final Map<String, JavaToken> BY_NAME =
      Stream.of(JavaToken.values())
          .collect(toMap(kind -> kind.name().replace("KW_", ""), kind -> kind));

  private JavacScanner() {}

  /** The tokens of a source. Comments are not among them. */
  static List<Span<JavaToken>> scan(String source) throws ReflectiveOperationException {
    Object scanner = newScanner(source);
    Method advance = scanner.getClass().getMethod("nextToken");
    Method current = scanner.getClass().getMethod("token");
    Field kind = current.getReturnType().getField("kind");
    Field start = current.getReturnType().getField("pos");
    Field end = current.getReturnType().getField("endPos");
    List<Span<JavaToken>> spans = new ArrayList<>();
    while (true) {
      advance.invoke(scanner);
      Object token = current.invoke(scanner);
      String name = ((Enum<?>) kind.get(token)).name();
      if (name.equals("EOF")) {
        return spans;
      }
      int at = start.getInt(token);
      JavaToken ours = BY_NAME.get(RENAMED.getOrDefault(name, name));
      if (ours == null) {
        throw new AssertionError("javac gives " + name + " at offset " + at);
      }
      boolean block = ours == JavaToken.STRING_LIT && source.startsWith("\"\"\"", at);
      spans.add(new Span<>(block ? JavaToken.TEXT_BLOCK : ours, at, end.getInt(token)));
    }
  }

  private static Object newScanner(String source) throws ReflectiveOperationException {
    Object task = ToolProvider.getSystemJavaCompiler().getTask(null, null, null, null, null, null);
    Object context = task.getClass().getMethod("getContext").invoke(task);
    Class<?> factory = Class.forName("com.sun.tools.javac.parser.ScannerFactory");
    return factory
        .getMethod("newScanner", CharSequence.class, boolean.class)
        .invoke(
            factory.getMethod("instance", context.getClass()).invoke(null, context), source, false);
  }
}
