package io.lexenum.runtime;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.lexenum.runtime.internal.input.DecodingReader;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.CharConversionException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
  private static final String TEXT = "a é\r\n日本 😀\r";
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void obeysAndDropsTheMark(String charset) throws IOException {
    for (String text : List.of("", "a", TEXT, TEXT.repeat(5000))) {
      byte[] bytes = ("\uFEFF" + text).getBytes(charset);
      assertThat(read(TextFiles.open(save(bytes)))).isEqualTo(text);
      assertThat(read(TextFiles.open(save(bytes), WINDOWS_1252))).isEqualTo(text);
      assertThat(read(trickle(bytes))).isEqualTo(text);
    }
  }

  @Test
  void defaultsToUtf8() throws IOException {
    for (String text :
        List.of("", "a", "\uFF21", "\0", "a\0b", "one\0two\0three", TEXT.repeat(5000))) {
      assertThat(read(TextFiles.open(save(text.getBytes(UTF_8))))).isEqualTo(text);
      assertThat(read(trickle(text.getBytes(UTF_8)))).isEqualTo(text);
    }
  }

  @Test
  void trustsTheGivenCharset() throws IOException {
    assertThat(read(TextFiles.open(save("ÿ€".getBytes(WINDOWS_1252)), WINDOWS_1252)))
        .isEqualTo("ÿ€");
    assertThat(read(TextFiles.open(save(TEXT.getBytes(UTF_16LE)), UTF_16LE))).isEqualTo(TEXT);
    assertThat(read(TextFiles.open(save("ab".getBytes(UTF_16LE)), UTF_8))).isEqualTo("a\0b\0");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 8191, 8192, 20_000})
  void deliversTheTextBeforeABadByte(int offset) throws IOException {
    String before = "x".repeat(offset);
    Path file = save((before + "é!").getBytes(WINDOWS_1252));
    StringWriter delivered = new StringWriter();
    try (Reader reader = TextFiles.open(file)) {
      assertThat(assertThrows(CharConversionException.class, () -> reader.transferTo(delivered)))
          .hasMessageThat()
          .isEqualTo(
              file
                  + ": cannot decode 0xE9 at byte offset "
                  + offset
                  + " as UTF-8; the file is probably in a legacy code page such as windows-1252."
                  + " Save it as UTF-8, or name its charset");
      assertThrows(CharConversionException.class, reader::read);
    }
    assertThat(delivered.toString()).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void namesWideTextWithoutAMark(String charset) throws IOException {
    for (String text : List.of("1", "int x;", "été", "Привет, мир", "{\"日本語の文章です\"}")) {
      byte[] bytes = text.getBytes(charset);
      String cause = "probably " + charset + " without a byte-order mark";
      assertThat(failure(TextFiles.open(save(bytes)))).contains(cause);
    }
    assertThat(failure(trickle("int x;".getBytes(charset)))).contains("probably " + charset);
    assertThat(failure(TextFiles.open(save("日本語の文章\n".getBytes(charset)))))
        .contains("without a byte-order mark");
  }

  @Test
  void namesOtherCauses() throws IOException {
    byte[] whole = "\uFEFFab".getBytes(UTF_16LE);
    assertThat(failure(TextFiles.open(save(Arrays.copyOf(whole, 5)))))
        .contains("0x62 at byte offset 4 as UTF-16LE; the file is cut short");
    assertThat(failure(TextFiles.open(save("ï»¿aé!".getBytes(ISO_8859_1)))))
        .contains("offset 4 as UTF-8; the file is damaged or mixes charsets");
    assertThat(failure(TextFiles.open(save(new byte[] {'a', (byte) 0x81}), WINDOWS_1252)))
        .contains("offset 1 as windows-1252; the file is probably in another charset");
  }

  @Test
  void neverAsksForMoreThanItNeeds() throws IOException {
    for (String typed : List.of("a", "é", "\uFEFFa", "ab\n", "😀")) {
      InputStream terminal =
          new ByteArrayInputStream(typed.getBytes(UTF_8)) {
            @Override
            public synchronized int read(byte[] target, int offset, int length) {
              assertThat(available()).isGreaterThan(0);
              return super.read(target, offset, 1);
            }
          };
      Reader reader = new DecodingReader(terminal, "terminal", null);
      char[] buffer = new char[100];
      String expected = typed.replace("\uFEFF", "");
      int count = 0;
      while (count < expected.length()) {
        count += reader.read(buffer, count, buffer.length - count);
      }
      assertThat(new String(buffer, 0, count)).isEqualTo(expected);
    }
  }

  @Test
  void keepsTheContractOfReader() throws IOException {
    assertThrows(NoSuchFileException.class, () -> TextFiles.open(folder.resolve("missing")));
    Reader reader = TextFiles.open(save("😀".getBytes(UTF_8)));
    assertThat(reader.read(new char[0])).isEqualTo(0);
    assertThrows(IndexOutOfBoundsException.class, () -> reader.read(new char[1], 1, 1));
    assertThat(List.of(reader.read(), reader.read(), reader.read(), reader.read()))
        .isEqualTo(List.of(0xD83D, 0xDE00, -1, -1));
    reader.close();
    assertThrows(IOException.class, reader::read);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-32BE"})
  void isReadyFromOpeningToTheEnd(String charset) throws IOException {
    for (String text : List.of("", "a", TEXT.repeat(5000))) {
      Reader reader = TextFiles.open(save(("\uFEFF" + text).getBytes(charset)));
      StringWriter delivered = new StringWriter();
      while (reader.ready()) {
        delivered.write(reader.read());
      }
      assertThat(delivered.toString()).isEqualTo(text);
      reader.close();
      assertThrows(IOException.class, reader::ready);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "é", "😀", "\uFEFFé"})
  void isReadyOnlyOnceAWholeCharacterHasCome(String typed) throws IOException {
    PipedOutputStream keyboard = new PipedOutputStream();
    Reader reader = new DecodingReader(new PipedInputStream(keyboard), "terminal", null);
    for (byte next : typed.getBytes(UTF_8)) {
      assertThat(reader.ready()).isFalse();
      keyboard.write(next);
    }
    assertThat(reader.ready()).isTrue();
    assertThat(reader.read()).isEqualTo(typed.replace("\uFEFF", "").charAt(0));
  }

  @Test
  void isReadyAtABadByteSoThatItIsNotTakenForTheEnd() throws IOException {
    try (Reader reader = TextFiles.open(save("é!".getBytes(WINDOWS_1252)))) {
      assertThat(reader.ready()).isTrue();
      assertThrows(CharConversionException.class, reader::read);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 512, 20_000})
  void aBufferedReaderLosesNoTextBeforeABadByte(int length) throws IOException {
    for (String text : List.of("one two ", "x".repeat(8192), "a line\n".repeat(3000))) {
      Path file = save((text + "é!").getBytes(WINDOWS_1252));
      try (Reader reader = new BufferedReader(TextFiles.open(file))) {
        StringBuilder delivered = new StringBuilder();
        char[] piece = new char[length];
        assertThrows(
            CharConversionException.class,
            () -> {
              while (true) {
                delivered.append(piece, 0, reader.read(piece));
              }
            });
        assertThat(delivered.toString()).isEqualTo(text);
      }
    }
  }

  @Test
  void isNotReadyOnAPipeThatCannotTell() throws IOException {
    InputStream pipe =
        new FilterInputStream(new ByteArrayInputStream(new byte[] {'a'})) {
          @Override
          public int available() throws IOException {
            throw new IOException("Illegal seek");
          }
        };
    Reader reader = new DecodingReader(pipe, "pipe", null);
    assertThat(reader.ready()).isFalse();
    assertThat(read(reader)).isEqualTo("a");
  }

  private Path save(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("file.txt"), bytes);
  }

  private static Reader trickle(byte[] bytes) {
    InputStream in =
        new ByteArrayInputStream(bytes) {
          @Override
          public synchronized int read(byte[] target, int offset, int length) {
            return super.read(target, offset, Math.min(length, 1));
          }
        };
    return new DecodingReader(in, "pipe", null);
  }

  private static String read(Reader reader) throws IOException {
    try (reader) {
      StringWriter text = new StringWriter();
      reader.transferTo(text);
      return text.toString();
    }
  }

  private static String failure(Reader reader) {
    return assertThrows(CharConversionException.class, () -> read(reader)).getMessage();
  }
}
