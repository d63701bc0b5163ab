/** The packed token set, and the scanner that runs its table. */
package io.lexenum.runtime.internal.automaton;
