package org.heatprint.api;

/** An experiment. */
public interface DetectorModel extends Model<Detector> {
    /** True for the one provider that builds a detector from a map with no {@code model}. */
    default boolean definesNewDetectors() {
        return false;
    }

    /** True if it flew, and its spectrometer comes with a {@link Measurement}. */
    default boolean hasData() {
        return false;
    }
}
