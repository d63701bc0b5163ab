package io.lexenum.it.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lexenum.runtime.Lexer;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.CharBuffer;

/** The ways to give a lexer its input. */
public enum Input {
  STRING,
  BUILDER,
  BUFFER,
  CHARS,
  READER,
  READER_BY_CHAR,
  BYTES,
  STREAM,
  STREAM_BY_BYTE;

  @SuppressWarnings("UnnecessaryStringBuilder") // The builder is what is tested.
  public Lexer<?> open(Generated lexer, String text) {
    return switch (this) {
      case STRING -> lexer.of(text);
      case BUILDER -> lexer.of(new StringBuilder(text));
      case BUFFER -> lexer.of(CharBuffer.wrap("xx" + text).position(2));
      case CHARS -> lexer.of((text + "a").toCharArray(), 0, text.length());
      case READER -> lexer.of(new StringReader(text));
      case READER_BY_CHAR -> lexer.of(trickle(text));
      case BYTES -> lexer.ofUtf8(text.getBytes(UTF_8));
      case STREAM -> lexer.ofUtf8(new ByteArrayInputStream(text.getBytes(UTF_8)));
      case STREAM_BY_BYTE -> lexer.ofUtf8(trickle(text.getBytes(UTF_8)));
    };
  }

  boolean isUtf8() {
    return this == BYTES || this == STREAM || this == STREAM_BY_BYTE;
  }

  /** Whether the text can be given this way: UTF-8 has no lone surrogates. */
  boolean takes(String text) {
    return !isUtf8() || UTF_8.newEncoder().canEncode(text);
  }

  /** The length of a text in this input's units. */
  public int units(String text) {
    return isUtf8() ? text.getBytes(UTF_8).length : text.length();
  }

  public static Reader trickle(String text) {
    return new FilterReader(new StringReader(text)) {
      @Override
      public int read(char[] buffer, int offset, int length) throws IOException {
        return super.read(buffer, offset, 1);
      }
    };
  }

  public static InputStream trickle(byte[] bytes) {
    return new FilterInputStream(new ByteArrayInputStream(bytes)) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        return super.read(buffer, offset, 1);
      }
    };
  }
}
