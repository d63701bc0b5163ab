package io.lexenum.benchmarks;

import com.fasterxml.jackson.core.JsonToken;
import io.lexenum.benchmarks.drivers.Checksum;
import io.lexenum.benchmarks.drivers.Driver;
import io.lexenum.benchmarks.drivers.Input;
import io.lexenum.benchmarks.generator.TokenSet;
import io.lexenum.benchmarks.workloads.Workload;
import java.io.IOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Works out the checksum that a lexer must give, from JFlex's tokens, in that lexer's unit. */
final class Reference implements Driver.Listener {
  private static final Pattern COLON = Pattern.compile("\\s*:");

  private final TokenSet set;
  private final Contender.Unit unit;
  private final boolean withTextAndLine;
  private String text = "";
  private int position;
  private long offset;
  private int line;
  private long sum;
  private long total;
  private long tokens;

  private Reference(TokenSet set, Contender.Unit unit, boolean withTextAndLine) {
    this.set = set;
    this.unit = unit;
    this.withTextAndLine = withTextAndLine;
  }

  private static Reference of(Workload workload, Contender.Unit unit, boolean withTextAndLine)
      throws IOException, ReflectiveOperationException {
    var reference = new Reference(TokenSet.load(workload.tokenSet()), unit, withTextAndLine);
    Driver.load(Contender.JFLEX.driverClass(Scenario.THROUGHPUT, workload.tokenSet()))
        .list(workload.toArray(), reference);
    return reference;
  }

  static long countTokens(Workload workload) throws IOException, ReflectiveOperationException {
    return of(workload, Contender.Unit.CHARS, false).tokens;
  }

  static long checksum(Scenario scenario, Contender lexer, Workload workload)
      throws IOException, ReflectiveOperationException {
    Reference reference = of(workload, lexer.unit, scenario == Scenario.TEXT_AND_LINE);
    return Checksum.join(reference.total, reference.sum);
  }

  /** The end of the last token of a text that does not go past an index. */
  static int lastTokenEnd(String tokenSet, String text, int index)
      throws IOException, ReflectiveOperationException {
    int[] last = {0};
    Driver.load(Contender.JFLEX.driverClass(Scenario.COLD, tokenSet))
        .list(
            new Input[] {Input.of(text)},
            (kind, end, token) -> last[0] = end <= index ? (int) end : last[0]);
    return last[0];
  }

  /** Fails unless a lexer on the JVM agrees with the reference. */
  static void check(Scenario scenario, Contender lexer, Workload workload)
      throws IOException, ReflectiveOperationException {
    Driver driver = Driver.load(lexer.driverClass(scenario, workload.tokenSet()));
    check(scenario, lexer, workload, scenario.pass(driver, workload.toArray(), text -> {}));
  }

  static void check(Scenario scenario, Contender lexer, Workload workload, long actual)
      throws IOException, ReflectiveOperationException {
    if (actual != checksum(scenario, lexer, workload)) {
      throw new IllegalStateException(
          "%s gives other tokens than the reference for %s in the scenario %s"
              .formatted(lexer.label, workload.name(), scenario));
    }
  }

  @Override
  public void begin(Input input) {
    total = Checksum.join(total, sum);
    text = input.text();
    sum = offset = position = 0;
    line = 1;
  }

  @Override
  public void token(int kind, long end, String token) {
    tokens++;
    if (unit == Contender.Unit.JACKSON_TOKENS) {
      JsonToken seen = asJackson(set.rules().get(kind).name(), token, (int) end);
      sum = seen == null ? sum : Checksum.add(sum, seen.id(), 0);
      return;
    }
    advanceTo(end - token.length());
    long detail = withTextAndLine ? Checksum.detail(token.length(), line) : 0;
    advanceTo(end);
    sum = Checksum.add(sum, kind, offset) + detail;
  }

  private void advanceTo(long index) {
    while (position < index) {
      int c = text.codePointAt(position);
      position += Character.charCount(c);
      line += c == '\n' ? 1 : 0;
      offset +=
          switch (unit) {
            case BYTES -> c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
            case CODE_POINTS -> 1;
            default -> Character.charCount(c);
          };
    }
  }

  private @Nullable JsonToken asJackson(String rule, String token, int end) {
    return switch (rule) {
      case "LBRACE" -> JsonToken.START_OBJECT;
      case "RBRACE" -> JsonToken.END_OBJECT;
      case "LBRACKET" -> JsonToken.START_ARRAY;
      case "RBRACKET" -> JsonToken.END_ARRAY;
      case "KW_TRUE" -> JsonToken.VALUE_TRUE;
      case "KW_FALSE" -> JsonToken.VALUE_FALSE;
      case "KW_NULL" -> JsonToken.VALUE_NULL;
      case "NUMBER" ->
          token.matches("-?\\d+") ? JsonToken.VALUE_NUMBER_INT : JsonToken.VALUE_NUMBER_FLOAT;
      case "STRING" ->
          COLON.matcher(text).region(end, text.length()).lookingAt()
              ? JsonToken.FIELD_NAME
              : JsonToken.VALUE_STRING;
      default -> null;
    };
  }
}
