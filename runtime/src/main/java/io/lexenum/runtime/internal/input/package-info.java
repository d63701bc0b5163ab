/** Every kind of input, seen through a window of one byte for each unit. */
package io.lexenum.runtime.internal.input;
