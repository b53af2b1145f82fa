package org.heatprint.multilevel;

/**
 * The span of T_γ over which the transfer counts, cut into even steps of ln a. Before it hydrogen is within 1e-4 of
 * Saha's equilibrium, and after it under 1e-5 of the atoms in n = 2 are ionized again, so nothing hangs on their
 * escape.
 */
record TransferEra(int steps) {
    /** In K. */
    static final double FIRST_TEMPERATURE = 4800;

    static final double LAST_TEMPERATURE = 1200;
    static final double LENGTH = Math.log(FIRST_TEMPERATURE / LAST_TEMPERATURE);

    /** The corrections fade in and out over this much of ln a. */
    private static final double FADE = 0.06;

    /** ln a since the era began. */
    static double elapsed(double photonTemperature) {
        return Math.log(FIRST_TEMPERATURE / photonTemperature);
    }

    double step() {
        return LENGTH / steps;
    }

    double temperature(int index) {
        return FIRST_TEMPERATURE * Math.exp(-index * step());
    }

    /** 1, but for a smooth fall to 0 at both ends. */
    double window(int index) {
        return smoothStep(Math.min(index, steps - index) * step() / FADE);
    }

    /** Rises from 0 at 0 to 1 at 1, with no kink. */
    static double smoothStep(double x) {
        double inside = Math.max(0, Math.min(1, x));
        return inside * inside * (3 - 2 * inside);
    }
}
