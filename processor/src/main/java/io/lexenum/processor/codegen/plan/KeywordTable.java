package io.lexenum.processor.codegen.plan;

import java.util.Map;

/**
 * The words that end in one state but are other tokens, each with its effect. An exact word comes
 * before a caseless one, which is held in lower case.
 */
public record KeywordTable(Map<String, Integer> exact, Map<String, Integer> caseless) {}
