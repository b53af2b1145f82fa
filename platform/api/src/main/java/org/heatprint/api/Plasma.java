package org.heatprint.api;

/** The state of the universe at one moment. The caller reuses the object, so read it and do not keep it. */
public interface Plasma {
    double z();

    /** The age of the universe, in s. */
    double t();

    /** H, in 1/s. */
    double hubble();

    /** x_e = n_e/n_H. It passes 1 while helium is ionized. */
    double electronFraction();

    /** T_m, in K. */
    double matterTemperature();
}
