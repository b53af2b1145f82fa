package org.heatprint.api;

/** A plasma that its owner moves from moment to moment, so that a loop allocates nothing. For one thread. */
public final class PlasmaState implements Plasma {
    private final Background background;
    private double z;
    private double t;
    private double hubble;
    private double electronFraction;
    private double matterTemperature;

    public PlasmaState(Background background) {
        this.background = background;
    }

    /** Moves to a redshift, and leaves the gas as it was. */
    public PlasmaState at(double redshift) {
        z = redshift;
        t = background.time(redshift);
        hubble = background.hubble(redshift);
        return this;
    }

    /** Moves to a redshift, with the gas as a history has it there. */
    public PlasmaState at(double redshift, ThermalHistory history) {
        return at(redshift).withGas(history.electronFraction(redshift), history.matterTemperature(redshift));
    }

    /** Sets x_e and T_m. */
    public PlasmaState withGas(double electrons, double temperature) {
        electronFraction = electrons;
        matterTemperature = temperature;
        return this;
    }

    @Override
    public double z() {
        return z;
    }

    @Override
    public double t() {
        return t;
    }

    @Override
    public double hubble() {
        return hubble;
    }

    @Override
    public double electronFraction() {
        return electronFraction;
    }

    @Override
    public double matterTemperature() {
        return matterTemperature;
    }
}
