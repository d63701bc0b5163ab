/**
 * The annotations that turn an enum into a token set. Start with {@link
 * io.lexenum.annotation.Token}.
 */
package io.lexenum.annotation;
