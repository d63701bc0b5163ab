/** The tokens of JSON. */
package io.lexenum.examples.json;
