package io.lexenum.processor.report;

import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;

/** Writes JSON that is safe inside a script element: printable ASCII, and no markup. */
final class Json {
  private final StringBuilder text = new StringBuilder();

  private Json() {}

  /** Takes maps, collections, strings, numbers and booleans. Keys come out sorted. */
  static String of(Object value) {
    Json json = new Json();
    json.write(value);
    return json.text.toString();
  }

  private void write(Object value) {
    String separator = "";
    if (value instanceof Map<?, ?> map) {
      text.append('{');
      for (Map.Entry<?, ?> entry : new TreeMap<Object, Object>(map).entrySet()) {
        text.append(separator);
        write(entry.getKey());
        text.append(':');
        write(entry.getValue());
        separator = ",";
      }
      text.append('}');
    } else if (value instanceof Collection<?> items) {
      text.append('[');
      for (Object item : items) {
        text.append(separator);
        write(item);
        separator = ",";
      }
      text.append(']');
    } else if (value instanceof String string) {
      writeString(string);
    } else {
      text.append(value);
    }
  }

  private void writeString(String string) {
    text.append('"');
    for (int i = 0; i < string.length(); i++) {
      char c = string.charAt(i);
      if (c < ' ' || c > '~' || "\"\\<>&".indexOf(c) >= 0) {
        text.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        text.append(c);
      }
    }
    text.append('"');
  }
}
