package org.heatprint.thermalization;

import static org.heatprint.api.Constants.BOLTZMANN;
import static org.heatprint.api.Constants.PLANCK;

import java.util.Arrays;
import org.heatprint.api.GreensFunction;
import org.heatprint.api.Series;
import org.heatprint.api.Shape;
import org.heatprint.api.Spectrometer;
import org.heatprint.numerics.LinearAlgebra;
import org.heatprint.numerics.Stencil;

/** G_th on a fixed set of frequencies, between which it is smooth. So a new detector needs no new solution. */
final class ThermalResponse implements GreensFunction {
    /** Past this x, heat leaves under 1e-12 of its peak. */
    static final double HIGHEST_X = 50;

    private static final int INTERPOLATION_POINTS = 8;

    private final double temperature;
    private final double[] coordinates;
    private final Series redshifts;
    /** By x and then by redshift. */
    private final double[][] phi;

    /** Takes φ less the temperature shift, for Δρ/ρ = 1, by redshift and then by x. */
    ThermalResponse(double temperature, double[] x, Series redshifts, double[][] phi) {
        this.temperature = temperature;
        this.coordinates = Arrays.stream(x).map(FrequencyGrid::coordinate).toArray();
        this.redshifts = redshifts;
        this.phi = LinearAlgebra.transposed(phi);
    }

    @Override
    public Series redshifts() {
        return redshifts;
    }

    @Override
    public double highestFrequency() {
        return HIGHEST_X * BOLTZMANN * temperature / PLANCK;
    }

    @Override
    public Series distortion(double frequency) {
        if (!(frequency >= Spectrometer.LOWEST_FREQUENCY && frequency <= highestFrequency())) {
            throw new IllegalArgumentException("the Green's function does not reach " + frequency + " Hz");
        }
        double x = PLANCK * frequency / (BOLTZMANN * temperature);
        Stencil stencil = new Stencil(coordinates, INTERPOLATION_POINTS).at(FrequencyGrid.coordinate(x));
        double intensity = Shape.intensityPerOccupation(frequency) * FrequencyGrid.weight(x);
        double[] values = new double[redshifts.size()];
        stencil.read(phi, values, values.length);
        for (int n = 0; n < values.length; n++) {
            values[n] *= intensity;
        }
        return Series.of(values);
    }

    long bytes() {
        return 8L * redshifts.size() * coordinates.length;
    }
}
