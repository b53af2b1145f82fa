package org.heatprint.inference.sample;

/**
 * A sampled parameter. Chains move in its coordinate, in which its prior is flat: the value, or the value's logarithm.
 *
 * @param min may be infinite, as may {@code max}
 */
public record Dimension(String key, String unit, double min, double max, boolean logarithmic) {

    public double coordinate(double value) {
        return logarithmic ? Math.log(value) : value;
    }

    public double value(double coordinate) {
        return logarithmic ? Math.exp(coordinate) : coordinate;
    }

    boolean allows(double coordinate) {
        double value = value(coordinate);
        return value >= min && value <= max;
    }

    /** Of the prior, in the coordinate. */
    double width() {
        return coordinate(max) - coordinate(min);
    }
}
