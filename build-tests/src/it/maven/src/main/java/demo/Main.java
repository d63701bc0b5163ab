package demo;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Fails unless the lexer gives the right tokens, from text and from bytes. */
public final class Main {
  private static final String INPUT =
      "#pragma\nif until LiMiT größe → 名前 5 % 1.5e3! @acbdax */\\u$L$ <error> <= "
          + "\"a long string 😀\\\"\" (* (* *) *) /* c */ ?";
  private static final String TOKENS =
      "DIRECTIVE IF LOOP LIMIT GRÖSSE 矢印 IDENTIFIER PERCENTAGE OPERATOR NUMBER FACTORIAL CYCLE "
          + "HAZARD LOOKALIKE OPERATOR QUOTE TEXT TEXT QUOTE NESTED ERROR";

  private Main() {}

  /**
   * Runs the check.
   *
   * @param args none
   */
  public static void main(String[] args) {
    check(new RichLexer(INPUT));
    check(RichLexer.ofUtf8(INPUT.getBytes(StandardCharsets.UTF_8)));
    System.out.println("lexed");
  }

  private static void check(RichLexer lexer) {
    List<String> tokens = new ArrayList<>();
    lexer.forEach(lexeme -> tokens.add(lexeme.kind().name()));
    if (!String.join(" ", tokens).equals(TOKENS)) {
      throw new AssertionError(tokens);
    }
  }
}
