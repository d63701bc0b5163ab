package io.lexenum.hosts.cup;

/**
 * One statement of a file of settings, with the place of its name.
 *
 * @param value a {@code String}, a {@code BigDecimal}, a {@code Boolean} or a list of values
 */
public record Setting(String name, Object value, int line, int column) {}
