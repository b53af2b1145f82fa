package org.heatprint.multilevel.atomic;

/**
 * Energies of the free electron, in Rydbergs, for the trapezoidal rule in ln ε. The integrands are analytic and vanish
 * at both ends, so the error falls as exp(−π²/step).
 */
record Continuum(double lowest, double step, int size) {
    /** Reaches from far below the coldest gas of the tables to far above the hottest. */
    static Continuum withStep(double step) {
        return new Continuum(-32, step, (int) Math.round(40 / step));
    }

    double energy(int index) {
        return Math.exp(lowest + index * step);
    }

    /** dε. */
    double width(int index) {
        return step * energy(index);
    }
}
