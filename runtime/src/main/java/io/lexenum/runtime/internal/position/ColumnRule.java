package io.lexenum.runtime.internal.position;

/** How columns are counted: in code points or in chars, and with tab stops. Immutable. */
public final class ColumnRule {
  static final ColumnRule DEFAULT = new ColumnRule(false, 1);

  final boolean utf16;
  final int tabWidth;

  private ColumnRule(boolean utf16, int tabWidth) {
    this.utf16 = utf16;
    this.tabWidth = tabWidth;
  }

  public ColumnRule withUtf16(boolean inChars) {
    return inChars == utf16 ? this : new ColumnRule(inChars, tabWidth);
  }

  public ColumnRule withTabWidth(int width) {
    return width == tabWidth ? this : new ColumnRule(utf16, width);
  }
}
