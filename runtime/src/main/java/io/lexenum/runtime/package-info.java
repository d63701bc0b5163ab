/**
 * What generated lexers extend and users call. Start with {@link io.lexenum.runtime.Lexer}.
 *
 * <p>{@link io.lexenum.runtime.Automaton}, {@link io.lexenum.runtime.CharSet}, {@link
 * io.lexenum.runtime.Keywords} and {@link io.lexenum.runtime.Words} are public only so that
 * generated code can reach them.
 */
package io.lexenum.runtime;
