package org.heatprint.multilevel;

/**
 * How finely the transfer and the gas are followed.
 *
 * @param spacing of the {@link FrequencyNodes}
 * @param settled the change in x_e after which no further pass is made; the error left is about a tenth of it
 * @param tolerance of the gas's equations
 */
record Resolution(double spacing, TransferEra era, double settled, double tolerance) {
    /** The fast mode: about 55 frequencies, and steps of 0.01 in ln a. */
    static final Resolution COARSE = new Resolution(0.9, new TransferEra(140), 1e-3, 1e-6);
    /** The fast mode, for a history that changes within one coarse step. */
    static final Resolution ABRUPT = new Resolution(0.3, new TransferEra(1400), 1e-4, 1e-6);
    /** The full mode: about 470 frequencies, and steps of 0.001. */
    static final Resolution FINE = new Resolution(0.1, new TransferEra(1400), 1e-5, 1e-7);

    Resolution withTolerance(double other) {
        return new Resolution(spacing, era, settled, other);
    }
}
