package io.lexenum.processor.regex;

import java.util.Arrays;

/** An immutable set of code points, held as sorted ranges that neither overlap nor touch. */
public final class CodePointSet {
  public static final CodePointSet EMPTY = new CodePointSet(new int[0]);
  public static final CodePointSet ALL = range(0, Character.MAX_CODE_POINT);
  public static final CodePointSet ASCII = range(0, 0x7f);

  /** Each range as its first member and the code point after its last. */
  private final int[] bounds;

  private final int hash;

  private CodePointSet(int[] bounds) {
    this.bounds = bounds;
    this.hash = Arrays.hashCode(bounds);
  }

  public static CodePointSet of(int codePoint) {
    return range(codePoint, codePoint);
  }

  /** The code points of a string. */
  public static CodePointSet anyOf(String members) {
    Builder set = new Builder();
    members.codePoints().forEach(member -> set.add(member, member));
    return set.build();
  }

  /** From {@code first} to {@code last}, both included. */
  public static CodePointSet range(int first, int last) {
    return new CodePointSet(new int[] {first, last + 1});
  }

  public int rangeCount() {
    return bounds.length / 2;
  }

  public int first(int range) {
    return bounds[2 * range];
  }

  public int last(int range) {
    return bounds[2 * range + 1] - 1;
  }

  public boolean isEmpty() {
    return bounds.length == 0;
  }

  /** The number of members. */
  public int size() {
    int size = 0;
    for (int i = 0; i < bounds.length; i += 2) {
      size += bounds[i + 1] - bounds[i];
    }
    return size;
  }

  public boolean contains(int codePoint) {
    int found = Arrays.binarySearch(bounds, codePoint);
    return ((found >= 0 ? found + 1 : -found - 1) & 1) == 1;
  }

  public CodePointSet union(CodePointSet other) {
    return combine(other, 0b1110);
  }

  public CodePointSet intersect(CodePointSet other) {
    return combine(other, 0b1000);
  }

  public CodePointSet minus(CodePointSet other) {
    return combine(other, 0b0010);
  }

  public CodePointSet complement() {
    return ALL.minus(this);
  }

  /** One merge of both lists. Bit {@code inThis + 2 * inOther} of the table gives membership. */
  private CodePointSet combine(CodePointSet other, int truthTable) {
    int[] merged = new int[bounds.length + other.bounds.length];
    int count = 0;
    int i = 0;
    int j = 0;
    while (i < bounds.length || j < other.bounds.length) {
      int mine = i < bounds.length ? bounds[i] : Integer.MAX_VALUE;
      int theirs = j < other.bounds.length ? other.bounds[j] : Integer.MAX_VALUE;
      int bound = Math.min(mine, theirs);
      i += mine == bound ? 1 : 0;
      j += theirs == bound ? 1 : 0;
      if (((truthTable >> ((i & 1) + 2 * (j & 1))) & 1) != (count & 1)) {
        merged[count++] = bound;
      }
    }
    return new CodePointSet(Arrays.copyOf(merged, count));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof CodePointSet set
        && hash == set.hash
        && Arrays.equals(bounds, set.bounds);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** The set as a pattern of printable ASCII, such as {@code [a-z]}, {@code [^"]} or {@code \+}. */
  @Override
  public String toString() {
    if (size() == 1) {
      return escape(first(0), "\\.[]{}()*+?^$|");
    }
    CodePointSet others = complement();
    if (isEmpty() || others.isEmpty()) {
      return isEmpty() ? "[^\\s\\S]" : "[\\s\\S]";
    }
    return others.rangeCount() < rangeCount() ? "[^" + others.ranges() + "]" : "[" + ranges() + "]";
  }

  private String ranges() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < rangeCount(); i++) {
      text.append(escape(first(i), "\\[]^-&"));
      if (last(i) > first(i)) {
        text.append(last(i) > first(i) + 1 ? "-" : "").append(escape(last(i), "\\[]^-&"));
      }
    }
    return text.toString();
  }

  private static String escape(int codePoint, String special) {
    int control = "\t\n\f\r".indexOf(codePoint);
    if (control >= 0) {
      return "\\" + "tnfr".charAt(control);
    }
    if (codePoint < ' ' || codePoint > '~') {
      return "\\x{" + Integer.toHexString(codePoint) + "}";
    }
    return (special.indexOf(codePoint) >= 0 ? "\\" : "") + (char) codePoint;
  }

  /** Collects ranges in any order. */
  public static final class Builder {
    private long[] ranges = new long[4];
    private int count;

    public Builder add(int first, int last) {
      if (count == ranges.length) {
        ranges = Arrays.copyOf(ranges, 2 * count);
      }
      ranges[count++] = ((long) first << 32) | (last + 1L);
      return this;
    }

    public Builder add(CodePointSet set) {
      for (int i = 0; i < set.rangeCount(); i++) {
        add(set.first(i), set.last(i));
      }
      return this;
    }

    public CodePointSet build() {
      Arrays.sort(ranges, 0, count);
      int[] bounds = new int[2 * count];
      int size = 0;
      for (int i = 0; i < count; i++) {
        int first = (int) (ranges[i] >> 32);
        int end = (int) ranges[i];
        if (size > 0 && first <= bounds[size - 1]) {
          bounds[size - 1] = Math.max(bounds[size - 1], end);
        } else {
          bounds[size++] = first;
          bounds[size++] = end;
        }
      }
      return new CodePointSet(Arrays.copyOf(bounds, size));
    }
  }
}
