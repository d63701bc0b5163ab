package io.lexenum.it.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Random;
import java.util.function.Supplier;

/** Streams that give pieces of any size, and now and then fail. */
public final class Unreliable {
  private Unreliable() {}

  public static Reader reader(String text, Random random) {
    return new FilterReader(new StringReader(text)) {
      @Override
      public int read(char[] buffer, int offset, int length) throws IOException {
        return super.read(buffer, offset, piece(length, random));
      }
    };
  }

  public static InputStream stream(String text, Random random) {
    return new FilterInputStream(new ByteArrayInputStream(text.getBytes(UTF_8))) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        return super.read(buffer, offset, piece(length, random));
      }
    };
  }

  private static int piece(int length, Random random) throws IOException {
    if (random.nextInt(4) == 0) {
      throw new IOException("try again");
    }
    return Math.min(length, 1 + random.nextInt(1 << random.nextInt(random.nextBoolean() ? 4 : 11)));
  }

  public static <T> T retrying(Supplier<T> action) {
    while (true) {
      try {
        return action.get();
      } catch (UncheckedIOException e) {
        if (!e.getCause().getMessage().equals("try again")) {
          throw e;
        }
      }
    }
  }
}
