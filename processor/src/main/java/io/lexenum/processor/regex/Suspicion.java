package io.lexenum.processor.regex;

/**
 * A part of a pattern that means what it means in Java, but hardly what its author meant.
 *
 * @param problem a lower-case clause without a full stop
 * @param from the index of the part's first char
 * @param to the index after its last char
 * @param mend what to write, in whole sentences
 */
public record Suspicion(String problem, int from, int to, String mend) {}
