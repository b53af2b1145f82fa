package org.heatprint.distortions;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heatprint.api.Branching;
import org.heatprint.api.Heating;
import org.heatprint.api.Shape;
import org.heatprint.api.Signal;
import org.heatprint.distortions.heating.CascadeHeat;
import org.heatprint.internal.stages.PhotonSpectrum;
import org.heatprint.numerics.LinearAlgebra;

/**
 * What one source, or several, adds to the distortion. Everything here is linear in the source.
 *
 * @param amplitudes by {@link Shape}
 * @param residual the part of ΔI that gives the μ_k
 * @param energy Δρ/ρ
 * @param intensity ΔI in each channel, less the temperature shift
 */
record Share(double[] amplitudes, double[] residual, double energy, double[] intensity) {
    private static final Shape[] SHAPES = Shape.values();

    /** a = ∫ J_a d(Δρ/ρ), and ΔI = μM + yY, with the residual too if the scheme has one. */
    static Share ofHeat(Heating.Curve heat, Branching branching, Channels channels) {
        if (heat instanceof CascadeHeat cascade) {
            // The spectrum of the other soft photons comes without their energy, which is a temperature shift.
            Share branched = ofHeat(cascade.branched(), branching, channels);
            branched.amplitudes[Shape.TEMPERATURE_SHIFT.ordinal()] +=
                    (heat.total() - branched.energy) * Shape.TEMPERATURE_SHIFT.amplitudePerEnergy();
            return new Share(branched.amplitudes, branched.residual, heat.total(), branched.intensity);
        }
        double[] amplitudes = new double[SHAPES.length];
        double[] residual = new double[channels.count];
        if (branching instanceof ExactBranching.Exact exact) {
            double[] weights = exact.projection().weights(heat);
            Arrays.setAll(amplitudes, i -> exact.projection().energy(SHAPES[i], weights));
            residual = exact.projection().residual(weights);
        } else {
            addByEra(heat, branching, amplitudes);
        }
        Arrays.setAll(amplitudes, i -> amplitudes[i] * SHAPES[i].amplitudePerEnergy());
        double[] intensity = residual.clone();
        LinearAlgebra.addScaled(amplitudes[Shape.Y.ordinal()], channels.shape(Shape.Y), intensity);
        LinearAlgebra.addScaled(amplitudes[Shape.MU.ordinal()], channels.shape(Shape.MU), intensity);
        return new Share(amplitudes, residual, heat.total(), intensity);
    }

    /** Integrates from edge to edge, and reads the ratios just inside each era. */
    private static void addByEra(Heating.Curve heat, Branching branching, double[] energies) {
        double[] edges = DoubleStream.concat(
                        DoubleStream.of(0, Double.MAX_VALUE),
                        branching.edges().stream().mapToDouble(z -> z))
                .sorted()
                .toArray();
        for (int era = 1; era < edges.length; era++) {
            double low = edges[era - 1] * (1 + 1e-12);
            double high = edges[era] * (1 - 1e-12);
            heat.forEachParcel(low, high, (logOnePlusZ, energy) -> {
                double z = Math.exp(logOnePlusZ) - 1;
                energies[Shape.TEMPERATURE_SHIFT.ordinal()] += energy * branching.temperatureShift(z);
                energies[Shape.Y.ordinal()] += energy * branching.y(z);
                energies[Shape.MU.ordinal()] += energy * branching.mu(z);
            });
        }
    }

    /** Photons have been through the solver under any scheme, so their amplitudes are always the fitted ones. */
    static Share ofPhotons(PhotonSpectrum spectrum, Channels channels, ShapeFit fit) {
        double[] intensity = channels.observe(spectrum.distortion(), spectrum.lines());
        double[][] left = IntStream.of(fit.channels)
                .mapToObj(i -> new double[] {intensity[i]})
                .toArray(double[][]::new);
        double[][] energies = fit.fit(left);
        double[] amplitudes = new double[SHAPES.length];
        Arrays.setAll(amplitudes, i -> energies[i][0] * SHAPES[i].amplitudePerEnergy());
        int shift = Shape.TEMPERATURE_SHIFT.ordinal();
        LinearAlgebra.addScaled(-amplitudes[shift], channels.shape(Shape.TEMPERATURE_SHIFT), intensity);
        amplitudes[shift] += spectrum.energy() * Shape.TEMPERATURE_SHIFT.amplitudePerEnergy();
        double[] residual = Stream.of(left).mapToDouble(row -> row[0]).toArray();
        return new Share(amplitudes, residual, spectrum.energy(), intensity);
    }

    /** A signal is added whole, under its own nominal y and μ. It is no heating, so it adds nothing to Δρ/ρ. */
    static Share ofSignal(Signal signal, Channels channels) {
        Share none = none(channels);
        none.amplitudes[Shape.Y.ordinal()] = signal.y();
        none.amplitudes[Shape.MU.ordinal()] = signal.mu();
        return new Share(none.amplitudes, none.residual, 0, channels.observe(signal.intensity()));
    }

    static Share none(Channels channels) {
        return new Share(new double[SHAPES.length], new double[channels.count], 0, new double[channels.count]);
    }

    /** Whether ΔI = μM + yY up to rounding, so that it holds no temperature shift. */
    boolean isJustItsShapes(Channels channels) {
        double[] rest = intensity.clone();
        LinearAlgebra.addScaled(-amplitudes[Shape.Y.ordinal()], channels.shape(Shape.Y), rest);
        LinearAlgebra.addScaled(-amplitudes[Shape.MU.ordinal()], channels.shape(Shape.MU), rest);
        return DoubleStream.of(rest).map(Math::abs).sum()
                <= 1e-9 * DoubleStream.of(intensity).map(Math::abs).sum();
    }

    Share plus(Share other) {
        return new Share(
                sum(amplitudes, other.amplitudes),
                sum(residual, other.residual),
                energy + other.energy,
                sum(intensity, other.intensity));
    }

    private static double[] sum(double[] a, double[] b) {
        double[] sum = a.clone();
        LinearAlgebra.addScaled(1, b, sum);
        return sum;
    }
}
