package io.lexenum.migrate.draft;

import java.util.Map;
import java.util.function.Supplier;

/**
 * All that a grammar becomes.
 *
 * @param companions the files to go beside the enum, as names and texts. They are asked for once
 *     the rules are ranked, and may still add notes to the draft
 */
public record Imported(Draft draft, String packageName, Supplier<Map<String, String>> companions) {}
