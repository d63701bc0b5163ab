package io.lexenum.processor.regex;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Where a pattern takes its Unicode properties and case pairs from. */
public enum UnicodeData {
  /** The running JDK for each name that it knows, and the bundled tables for the others. */
  JDK,

  /** The bundled tables alone, so that a pattern means the same on every JDK. */
  BUNDLED;

  private static final Map<String, CodePointSet> CACHE = new ConcurrentHashMap<>();

  public static UnicodeData of(boolean bundled) {
    return bundled ? BUNDLED : JDK;
  }

  /** A property that every JDK has. */
  CodePointSet known(String name) {
    return Objects.requireNonNull(property(name, false, false));
  }

  /** The members under {@code (?i)} and {@code (?U)} as given, or null for an unknown name. */
  @Nullable CodePointSet property(String name, boolean caseless, boolean unicodeClasses) {
    String key = name() + (caseless ? "i" : "-") + (unicodeClasses ? "U" : "-") + name;
    CodePointSet members = CACHE.get(key);
    if (members == null) {
      members =
          this == JDK
              ? JdkProperties.named(name, caseless, unicodeClasses)
              : BundledJavaProperties.named(name, caseless, unicodeClasses);
      members = members != null ? members : StandardProperties.named(name, caseless);
      if (members != null) {
        CACHE.put(key, members);
      }
    }
    return members;
  }

  CaseTable cases() {
    return this == JDK ? JdkCases.TABLE : BundledCases.TABLE;
  }
}
