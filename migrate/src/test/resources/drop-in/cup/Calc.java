package calc;

import java.io.StringReader;

public class Calc {
  public static Object evaluate(String text) throws Exception {
    return new parser(new Scanner(new StringReader(text))).parse().value;
  }
}
