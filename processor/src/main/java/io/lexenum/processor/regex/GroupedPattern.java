package io.lexenum.processor.regex;

import java.util.List;

/**
 * A pattern with a {@link Regex.Mark} at each end of its named groups.
 *
 * @param names in the order in which the groups open, the pattern's own before those of fragments
 */
public record GroupedPattern(Regex regex, List<String> names) {}
