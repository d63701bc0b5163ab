package demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lexenum.runtime.Indenter;
import io.lexenum.runtime.LexException;
import java.io.ByteArrayInputStream;
import java.io.StringReader;

/** Prints the tokens and errors of one text, once for each kind of input. */
public final class PrintOutline {
  private static final String INPUT =
      "if größe(1\n 22):\n  return 'a long text 😀'\n  名前 ?\nelse continue_\n";

  private PrintOutline() {}

  public static void main(String[] args) {
    print(new OutlineLexer(INPUT));
    print(new OutlineLexer(new StringReader(INPUT)));
    print(OutlineLexer.ofUtf8(INPUT.getBytes(UTF_8)));
    print(OutlineLexer.ofUtf8(new ByteArrayInputStream(INPUT.getBytes(UTF_8))));
  }

  private static void print(OutlineLexer lexer) {
    Indenter<Outline> tokens =
        new Indenter<>(lexer, Outline.NEWLINE, Outline.INDENT, Outline.DEDENT)
            .brackets(Outline.OPEN, Outline.CLOSE);
    while (true) {
      try {
        Outline kind = tokens.next();
        if (kind == null) {
          break;
        }
        println(tokens.line() + ":" + tokens.column() + " " + kind + " " + tokens.text());
      } catch (LexException e) {
        println(e.getMessage());
      }
    }
    println(lexer.get(Outline.NUMBERS) + " numbers");
  }

  /** In ASCII, so that no console's charset matters. */
  private static void println(String text) {
    StringBuilder ascii = new StringBuilder();
    for (char c : text.trim().toCharArray()) {
      ascii.append(c < 0x80 ? String.valueOf(c) : "<" + Integer.toHexString(c) + ">");
    }
    System.out.println(ascii);
  }
}
