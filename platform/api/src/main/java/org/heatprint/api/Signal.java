package org.heatprint.api;

import java.util.function.DoubleUnaryOperator;

/**
 * A change of today's spectrum.
 *
 * @param intensity ΔI in W/m²/Hz/sr, given a frequency in Hz
 * @param y its nominal y, which is added to the reported one
 * @param mu its nominal μ, likewise
 */
public record Signal(DoubleUnaryOperator intensity, double y, double mu) {}
