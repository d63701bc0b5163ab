/** From matches to tokens: refills, effects, modes, errors and the queue of peeked tokens. */
package io.lexenum.runtime.internal.tokens;
