package io.lexenum.processor.spec;

import java.util.List;

/** One {@code @LexerMode}. */
public record ModeSpec(String name, List<String> includes, boolean mustClose) {}
