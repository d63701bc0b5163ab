package io.lexenum.processor.regex;

/**
 * A pattern that is fit for an automaton.
 *
 * @param lazy whether it has a lazy quantifier, and so offers its first match and not its longest
 */
public record ParsedPattern(Regex regex, boolean lazy) {}
