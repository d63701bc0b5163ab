package io.lexenum.hosts.cup;

import io.lexenum.runtime.LexException;
import io.lexenum.runtime.TokenReader;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.function.Consumer;
import java_cup.runtime.ComplexSymbolFactory.ComplexSymbol;
import java_cup.runtime.ComplexSymbolFactory.Location;
import java_cup.runtime.Scanner;
import java_cup.runtime.Symbol;
import org.jspecify.annotations.Nullable;

/** Turns a lexer's tokens into CUP's symbols, and reports input that is no token. */
final class SettingsScanner implements Scanner {
  private final TokenReader<SettingsToken> tokens;
  private final Consumer<Problem> problems;

  SettingsScanner(TokenReader<SettingsToken> tokens, Consumer<Problem> problems) {
    this.tokens = tokens;
    this.problems = problems;
  }

  @Override
  public Symbol next_token() {
    // Never null, since the enum has a constant for the end of input.
    SettingsToken kind = Objects.requireNonNull(tokens.next());
    LexException error = tokens.error();
    if (error != null) {
      problems.accept(new Problem(error.line(), error.column(), error.reason()));
    }
    Location start = new Location(tokens.line(), tokens.column(), (int) tokens.start());
    Location end = new Location(tokens.endLine(), tokens.endColumn(), (int) tokens.end());
    return new ComplexSymbol(kind.description, kind.terminal, start, end, value(kind));
  }

  private @Nullable Object value(SettingsToken kind) {
    return switch (kind) {
      case NAME -> tokens.text();
      case STRING -> withoutQuotes(tokens.text());
      case NUMBER -> new BigDecimal(tokens.text());
      case BOOLEAN -> tokens.textEquals("true");
      default -> null;
    };
  }

  private static String withoutQuotes(String string) {
    return string.substring(1, string.length() - 1);
  }
}
