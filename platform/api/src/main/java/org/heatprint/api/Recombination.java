package org.heatprint.api;

/** Finds the thermal history: once with no injection, and once for each set of injection sources. */
@FunctionalInterface
public interface Recombination {
    /** The history under this power, {@link Background#reionization()} included. */
    ThermalHistory solve(DepositedPower power);
}
