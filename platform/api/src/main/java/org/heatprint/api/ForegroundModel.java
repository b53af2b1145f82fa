package org.heatprint.api;

/**
 * Emission that a spectrometer sees beside the CMB. Its real parameters are the nuisances of a fit, so it must be
 * smooth in them. {@link Parameter#knownTo} gives one a prior.
 */
public interface ForegroundModel extends Model<Foreground> {
    /**
     * Whether a {@link Measurement} still holds all of it. If not, the measurement was cleaned of the scenario's
     * amount, and only a departure from that is fitted.
     */
    default boolean survivesCleaning() {
        return false;
    }
}
