package io.lexenum.hosts.cup;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads settings such as {@code host = "example.org"; ports = [80, 443];}. */
public final class Settings {
  private Settings() {}

  /**
   * Gives the settings by name, in the order of the text.
   *
   * @throws SettingsException with every mistake that was found
   */
  public static Map<String, Setting> parse(String text) throws SettingsException {
    List<Problem> problems = new ArrayList<>();
    SettingsParser parser = new SettingsParser(text, problems::add);
    try {
      parser.parse();
    } catch (Exception e) {
      // CUP declares Exception, but mistakes in the text all go to the list.
      throw new IllegalStateException(e);
    }

    Map<String, Setting> byName = new LinkedHashMap<>();
    for (Setting setting : parser.settings) {
      Setting earlier = byName.putIfAbsent(setting.name(), setting);
      if (earlier != null) {
        String reason = "'" + setting.name() + "' is already set on line " + earlier.line();
        problems.add(new Problem(setting.line(), setting.column(), reason));
      }
    }
    if (!problems.isEmpty()) {
      // The lexer's columns do not count a byte-order mark.
      throw new SettingsException(problems, text.replaceFirst("^\ufeff", "").lines().toList());
    }
    return byName;
  }
}
