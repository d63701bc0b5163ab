package io.lexenum.benchmarks.drivers;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;

/**
 * Jackson's {@code nextToken()} on bytes. It reports no colons or commas and finds the end of a
 * string only on the next call, so its checksum covers the ids of the other tokens and no offsets.
 */
public final class JacksonDriver implements Driver {
  private static final JsonFactory FACTORY = new JsonFactory();

  @Override
  public long scan(Input input) throws IOException {
    return drain(FACTORY.createParser(input.bytes()));
  }

  @Override
  public Scan open(Input input) throws IOException {
    JsonParser parser = FACTORY.createParser(input.bytes());
    return () -> drain(parser);
  }

  private static long drain(JsonParser parser) throws IOException {
    try (parser) {
      long sum = 0;
      for (JsonToken token; (token = parser.nextToken()) != null; ) {
        sum = Checksum.add(sum, token.id(), 0);
      }
      return sum;
    }
  }
}
