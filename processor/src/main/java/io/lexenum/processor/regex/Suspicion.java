package io.lexenum.processor.regex;

import org.jspecify.annotations.Nullable;

/**
 * A part of a pattern that means what it means in Java, but hardly what its author meant.
 *
 * @param problem a lower-case clause without a full stop
 * @param from the index of the part's first char
 * @param to the index after its last char
 * @param mend what to write, in whole sentences
 * @param fragment the one whose text has the part, or null if the pattern's own has
 */
public record Suspicion(String problem, int from, int to, String mend, @Nullable String fragment) {}
