package org.heatprint.api;

/** A foreground's mean spectrum. */
@FunctionalInterface
public interface Foreground {
    /** In W/m²/Hz/sr, given a frequency in Hz. */
    double intensity(double frequency);
}
