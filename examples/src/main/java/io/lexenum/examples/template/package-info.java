/** A template language whose strings and expressions nest in each other. */
package io.lexenum.examples.template;
