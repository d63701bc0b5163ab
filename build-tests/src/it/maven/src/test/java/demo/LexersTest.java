package demo;

import io.lexenum.annotation.Token;

public class LexersTest {
  enum Bit {
    @Token("0+") ZEROS,
    @Token("1+") ONES
  }

  public void testEnumInMainSources() {
    Main.main(new String[0]);
  }

  public void testEnumInTestSources() {
    LexersTestBitLexer lexer = new LexersTestBitLexer("001");
    if (lexer.next() != Bit.ZEROS || lexer.next() != Bit.ONES || lexer.next() != null) {
      throw new AssertionError(lexer.text());
    }
  }
}
