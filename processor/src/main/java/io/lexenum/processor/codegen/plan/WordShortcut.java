package io.lexenum.processor.codegen.plan;

import io.lexenum.processor.regex.CodePointSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lets a scan take a whole word in one loop, before it goes by states. See {@link WordFinder}.
 *
 * @param first the bytes that begin such a word
 * @param rest the bytes that it goes on with
 * @param followers the bytes after which the token may be longer than the word
 * @param effect that of any word which is no keyword, or -1 if such a word is no token
 * @param loops the {@link GuardedLoops} that a word can lead into
 */
public record WordShortcut(
    CodePointSet first,
    CodePointSet rest,
    CodePointSet followers,
    @Nullable KeywordTable keywords,
    int effect,
    Set<Integer> loops) {}
