/**
 * Finds the named groups of a match once it is known, and only when they are asked for.
 *
 * <p>The processor packs each pattern that has groups as a {@code Tree}, which becomes a {@code
 * Program} on first use. {@code OnePass} follows that while there is no choice, and {@code
 * Backtracker} from there on, within a budget that is linear in the match. Past the budget {@code
 * ThreadMatcher} starts over, which is slower but always linear. All take the first way through the
 * pattern that Java would try.
 */
package io.lexenum.runtime.internal.groups;
