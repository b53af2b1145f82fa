package org.heatprint.api;

/**
 * A source under the name that the scenario gives it.
 *
 * @param <T> the bound model
 */
public record Named<T>(String name, T value) {}
