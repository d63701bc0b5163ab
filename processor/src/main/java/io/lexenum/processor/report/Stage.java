package io.lexenum.processor.report;

/**
 * One step on the way from patterns to the minimal DFA.
 *
 * @param file the name of its Graphviz file, or the empty string if it has none
 */
record Stage(String title, Machine machine, String file) {}
