package io.lexenum.runtime;

public enum ColumnUnit {
  CODE_POINTS, UTF16;
}
