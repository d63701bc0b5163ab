package io.lexenum.processor.automata;

/**
 * An outcome where a pattern with a guard wins, and another is next in line for the same text.
 * These are numbered on from the outcomes of the patterns.
 *
 * @param guarded the outcome of the pattern with the guard
 * @param otherwise the outcome if the guard says no, which may be one of these again
 */
public record Fallback(int guarded, int otherwise) {}
