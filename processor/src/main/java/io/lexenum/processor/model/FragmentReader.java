package io.lexenum.processor.model;

import io.lexenum.processor.diagnostics.FragmentChecker;
import io.lexenum.processor.diagnostics.Tag;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/** Reads an enum's fragments, and reports names that cannot be used. */
final class FragmentReader {
  private final List<Site> sites = new ArrayList<>();

  /** The patterns by name. */
  Map<String, String> read(TypeElement type, Reporter reporter) {
    Map<String, String> fragments = new LinkedHashMap<>();
    for (Annotations.Use use : Annotations.on(type)) {
      if (!use.kind().equals("Fragment")) {
        continue;
      }
      if (!use.values().keySet().containsAll(Set.of("name", "value"))) {
        throw new Annotations.UnresolvedException();
      }
      String name = use.get("name", String.class, "");
      if (!name.matches("\\w+")) {
        reporter.report(use.site(), Tag.USAGE, FragmentChecker.malformedName(name));
      } else if (fragments.putIfAbsent(name, use.get("value", String.class, "")) != null) {
        reporter.report(use.site(), Tag.USAGE, FragmentChecker.nameTaken(name));
      } else {
        sites.add(use.site());
      }
    }
    return fragments;
  }

  /** By the place among those that were read. */
  Site siteOf(int fragment) {
    return sites.get(fragment);
  }
}
