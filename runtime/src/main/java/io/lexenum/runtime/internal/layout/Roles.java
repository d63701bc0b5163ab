package io.lexenum.runtime.internal.layout;

import java.util.Arrays;

/** What each constant means to the indentation layer, by ordinal. */
public final class Roles {
  /** What a constant can be. */
  public enum Role {
    ORDINARY,
    LAYOUT,
    OPENER,
    CLOSER,
    COMMENT
  }

  final int newline;
  final int indent;
  final int dedent;
  private final Role[] roles;

  public Roles(int constantCount, int newline, int indent, int dedent) {
    this.newline = newline;
    this.indent = indent;
    this.dedent = dedent;
    roles = new Role[constantCount];
    Arrays.fill(roles, Role.ORDINARY);
    roles[newline] = Role.LAYOUT;
    roles[indent] = Role.LAYOUT;
    roles[dedent] = Role.LAYOUT;
  }

  /** Gives false if the constant already has another role. */
  public boolean assign(int ordinal, Role role) {
    if (roles[ordinal] == Role.ORDINARY) {
      roles[ordinal] = role;
    }
    return roles[ordinal] == role;
  }

  Role of(int ordinal) {
    return ordinal < 0 ? Role.ORDINARY : roles[ordinal];
  }
}
