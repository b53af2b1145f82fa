package org.heatprint.api;

/**
 * The scenario's limits.
 *
 * @param zMin heating counts down to here
 * @param zMax and up to here
 * @param lMax the highest multipole
 */
public record Range(double zMin, double zMax, int lMax) {}
