package demo;

import io.lexenum.annotation.Literal;
import io.lexenum.annotation.Token;
import io.lexenum.runtime.LexException;
import io.lexenum.runtime.Lexer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;

/** Serializes the error for an unfinished token, of enums that are annotated in each way. */
public final class SendErrors {
  enum Single {
    @Token("[0-9]") DIGIT,
    @Token("'[a-z]*'") STRING
  }

  enum Repeated {
    @Token("'[a-z]*'") @Token("`[a-z]*`") STRING
  }

  enum Literals {
    @Literal("'abc'") STRING {}
  }

  private SendErrors() {}

  public static void main(String[] args) throws Exception {
    send(new SendErrorsSingleLexer("1'ab"), Single.STRING);
    send(new SendErrorsRepeatedLexer("'ab"), Repeated.STRING);
    send(new SendErrorsLiteralsLexer("'ab"), Literals.STRING);
  }

  private static void send(Lexer<?> lexer, Enum<?> unfinished) throws Exception {
    try {
      while (lexer.next() != null) {}
    } catch (LexException sent) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(sent);
      }
      LexException got =
          (LexException)
              new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
      boolean same = got.unfinished() == unfinished && got.reason().equals(sent.reason());
      System.out.println(
          same + " " + got.line() + ":" + got.column() + " " + got.offset() + "-" + got.breakOffset());
    }
  }
}
