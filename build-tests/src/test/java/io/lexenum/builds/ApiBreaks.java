package io.lexenum.builds;

import static io.lexenum.builds.Project.jar;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChangeType;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Lists the changes between two versions that would break a program's source or its classes. */
final class ApiBreaks {
  /**
   * japicmp reports these for an annotation's new element that has a default, and for a method that
   * a subclass overrides. {@link SourceBreaks} finds the real ones.
   */
  private static final Set<JApiCompatibilityChangeType> MISJUDGED =
      Set.of(
          JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_TO_CLASS,
          JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_SUPERCLASS);

  private ApiBreaks() {}

  static List<String> between(List<String> oldJars, List<String> newJars)
      throws IOException, ClassNotFoundException {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.getClassPathEntries().add(jar("antlr4-runtime"));
    List<String> breaks = new ArrayList<>();
    try (URLClassLoader before = load(oldJars);
        URLClassLoader after = load(newJars)) {
      for (JApiClass type :
          new JarArchiveComparator(options).compare(archives(oldJars), archives(newJars))) {
        String name = type.getFullyQualifiedName();
        if (type.getOldClass().isEmpty()) {
          continue;
        }
        add(name, type, breaks);
        add(name, type.getSuperclass(), breaks);
        type.getInterfaces()
            .forEach(it -> add(name + " " + it.getFullyQualifiedName(), it, breaks));
        type.getConstructors().forEach(it -> add(name + ".new", it, breaks));
        type.getFields().forEach(it -> add(name + "." + it.getName(), it, breaks));
        type.getMethods().forEach(it -> add(name + "." + it.getName(), it, breaks));
        if (type.getNewClass().isPresent()) {
          breaks.addAll(SourceBreaks.between(before.loadClass(name), after.loadClass(name)));
        }
      }
    }
    return breaks;
  }

  private static void add(String name, JApiCompatibility part, List<String> breaks) {
    part.getCompatibilityChanges().stream()
        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
        .filter(change -> !MISJUDGED.contains(change.getType()))
        .forEach(change -> breaks.add(name + ": " + change.getType()));
  }

  private static List<JApiCmpArchive> archives(List<String> jars) {
    return jars.stream().map(jar -> new JApiCmpArchive(new File(jar), "")).toList();
  }

  private static URLClassLoader load(List<String> jars) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (String jar : Project.concat(jars, jar("antlr4-runtime"))) {
      urls.add(Path.of(jar).toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }
}
