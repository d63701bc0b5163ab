/** What generated lexers extend and users call. */
module io.lexenum.runtime {
  requires static org.jspecify;

  exports io.lexenum.runtime;
}
