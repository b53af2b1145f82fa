package org.heatprint.recombination.gas;

/** How fast hydrogen is ionized. For one thread. */
public interface HydrogenAtom {
    /** Sets all that depends on the redshift alone. */
    void at(Moment moment);

    /**
     * dx_H/dt, in 1/s, without the ionizations that injection makes directly.
     *
     * @param neutral 1 − x_H, with all its digits
     * @param electrons x_e
     * @param excitations how often injection lifts an atom to 2p, per nucleus and second
     */
    double rate(double ionized, double neutral, double electrons, double matterTemperature, double excitations);
}
