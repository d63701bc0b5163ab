/** The annotations that turn an enum into a token set. */
module io.lexenum.annotation {
  exports io.lexenum.annotation;
}
