package org.heatprint.recombination.gas;

/** How fast neutral helium is ionized. For one thread. */
public interface HeliumAtom {
    /** Sets all that depends on the redshift alone. */
    void at(Moment moment);

    /** dx_He/dt, in 1/s, for the singly ionized share x_He of the helium. */
    double rate(double ionized, double neutral, double electrons, double neutralHydrogen, double matterTemperature);
}
