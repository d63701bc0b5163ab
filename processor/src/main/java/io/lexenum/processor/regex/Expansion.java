package io.lexenum.processor.regex;

import static java.util.Objects.requireNonNull;

import io.lexenum.processor.regex.PatternException.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Parses a pattern with the fragments that it uses. All uses of a fragment under the same flags
 * share one tree. A first parse of each text finds what it uses, and a second follows once those
 * are parsed, so a long chain of fragments takes no stack.
 */
final class Expansion {
  private static final int MAX_NAMED_IN_CIRCLE = 8;

  /** A fragment, with all that its meaning depends on. */
  record Use(String name, int flags, boolean marksGroups) {}

  /** A use that is not parsed yet, and where it stands. */
  record Wanted(Use use, PatternReader in, int from, int to) {}

  /** A fragment that waits for those it uses. */
  private record Waiting(Use use, Deque<Wanted> wanted) {}

  private final Fragments fragments;
  private final UnicodeData unicode;
  private final Map<Use, Parser> parsed = new LinkedHashMap<>();
  private final Map<Use, PatternException> failed = new HashMap<>();
  private final Map<String, Integer> groups = new LinkedHashMap<>();
  private final IdentityHashMap<Regex, Long> sizes = new IdentityHashMap<>(2);

  Expansion(Fragments fragments, UnicodeData unicode) {
    this.fragments = fragments;
    this.unicode = unicode;
  }

  /** A parser that has read the pattern and all its fragments. */
  Parser read(String pattern, int flags, boolean marksGroups) throws PatternException {
    Parser first = readOnce(pattern, null, flags, marksGroups);
    for (Wanted wanted : first.wanted()) {
      resolve(wanted.use());
    }
    return first.wanted().isEmpty() ? first : readOnce(pattern, null, flags, marksGroups);
  }

  private Parser readOnce(String text, @Nullable String fragment, int flags, boolean marksGroups)
      throws PatternException {
    PatternReader in = new PatternReader(text, fragment, flags, unicode, fragments);
    Parser parser = new Parser(in, this, marksGroups);
    parser.read();
    return parser;
  }

  /** Parses a fragment and those that it uses, depth first. */
  void resolve(Use first) throws PatternException {
    Deque<Waiting> path = new ArrayDeque<>(List.of(new Waiting(first, new ArrayDeque<>())));
    Set<String> namesOnPath = new HashSet<>(Set.of(first.name()));
    try {
      while (!path.isEmpty()) {
        Waiting last = path.getLast();
        Wanted next = last.wanted().poll();
        if (next == null && (parsed.containsKey(last.use()) || tryToFinish(last))) {
          namesOnPath.remove(path.removeLast().use().name());
        } else if (next != null && namesOnPath.add(next.use().name())) {
          path.addLast(new Waiting(next.use(), new ArrayDeque<>()));
        } else if (next != null) {
          throw circle(path, next);
        }
      }
    } catch (PatternException e) {
      path.forEach(waiting -> failed.put(waiting.use(), e));
      throw e;
    }
  }

  private boolean tryToFinish(Waiting waiting) throws PatternException {
    Use use = waiting.use();
    if (failed.containsKey(use)) {
      throw failed.get(use);
    }
    String text = requireNonNull(fragments.patterns().get(use.name()));
    Parser parser = readOnce(text, use.name(), use.flags(), use.marksGroups());
    if (!parser.wanted().isEmpty()) {
      waiting.wanted().addAll(parser.wanted());
      return false;
    }
    parser.finishFragment();
    parsed.put(use, parser);
    return true;
  }

  private static PatternException circle(Deque<Waiting> path, Wanted closing) {
    String name = closing.use().name();
    List<String> names =
        new ArrayList<>(
            path.stream().map(it -> it.use().name()).dropWhile(it -> !it.equals(name)).toList());
    if (names.size() > MAX_NAMED_IN_CIRCLE) {
      names.subList(MAX_NAMED_IN_CIRCLE - 1, names.size() - 1).clear();
      names.set(MAX_NAMED_IN_CIRCLE - 2, "...");
    }
    return closing
        .in()
        .error(
            Kind.SYNTAX,
            closing.from(),
            closing.to(),
            "this closes a circle of fragments, " + String.join(" -> ", names) + " -> " + name,
            "Write a repetition with * or +. For text that nests, use a mode or a callback.");
  }

  /** The parser that has read a fragment, or null if none has yet. */
  @Nullable Parser parserOf(Use use) {
    return parsed.get(use);
  }

  /** Those of all the fragments, each after those that it uses. */
  Collection<Parser> parsers() {
    return parsed.values();
  }

  /** A pattern and its fragments number their groups together. */
  int groupNumber(String name) {
    return groups.computeIfAbsent(name, unseen -> groups.size());
  }

  List<String> groupNames() {
    return List.copyOf(groups.keySet());
  }

  /** The nodes of a tree, with a shared part counted each time. */
  long size(Regex regex) {
    List<Regex> parts = Trees.parts(regex);
    if (parts.isEmpty()) {
      return 1;
    }
    Long known = sizes.get(regex);
    if (known != null) {
      return known;
    }
    long size = 1;
    for (Regex part : parts) {
      size += size(part);
    }
    sizes.put(regex, size);
    return size;
  }
}
