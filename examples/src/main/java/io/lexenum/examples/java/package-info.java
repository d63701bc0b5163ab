/** The tokens of Java. */
package io.lexenum.examples.java;
