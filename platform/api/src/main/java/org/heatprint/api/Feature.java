package org.heatprint.api;

/**
 * A place where a function changes too fast for an integrator to be sure of finding it.
 *
 * @param position a redshift; for a primordial spectrum, a wavenumber in 1/Mpc; for a line today, a frequency in Hz
 * @param width the standard deviation in ln(1+z), ln k or ln ν; 0 for a jump or a kink
 */
public record Feature(double position, double width) {
    public Feature {
        if (!(position >= 0 && width >= 0 && Double.isFinite(position + width))) {
            throw new IllegalArgumentException("a feature at " + position + " of width " + width + " is impossible");
        }
    }

    public static Feature edge(double position) {
        return new Feature(position, 0);
    }

    public static Feature peak(double position, double width) {
        return new Feature(position, width);
    }
}
