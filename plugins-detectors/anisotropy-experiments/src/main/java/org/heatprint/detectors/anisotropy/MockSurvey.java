package org.heatprint.detectors.anisotropy;

import java.util.List;
import org.heatprint.api.Citation;
import org.heatprint.api.Descriptor;
import org.heatprint.api.InputException;
import org.heatprint.api.Parameter;
import org.heatprint.api.Parameters;
import org.heatprint.api.Series;
import org.heatprint.api.SkySurvey;
import org.heatprint.api.Unit;

/**
 * A survey with white noise and Gaussian beams (Brinckmann et al. 2018): 1/N_l = Σ σ⁻² exp(−l(l+1)θ²/(8 ln 2)) over its
 * channels. The noise of its lensing map is [l(l+1)]² N_l/2π = N₀ [1 + (l/l₀)^p], a fit to the minimum-variance curve.
 */
final class MockSurvey {
    private static final double ARCMINUTE = Math.PI / (180 * 60);

    /** Beyond this exponent of the beam a channel sees nothing, and its noise would soon overflow. */
    private static final double BLIND = 200;

    private static final Parameter<Double> BEAM =
            Parameter.real("beam", Unit.ONE).summary("FWHM θ, in arcminutes").range(0, 600);
    private static final Parameter<Double> NOISE_T = depth("noise_T", "Temperature");
    private static final Parameter<Double> NOISE_P = depth("noise_P", "Polarisation");
    private static final Parameter<Double> NOISE_FACTOR = Parameter.real("noise_factor", Unit.ONE)
            .summary("Multiplies σ_T and σ_P of every channel, but not the lensing noise")
            .range(0, 1e6)
            .logarithmic()
            .orElse(1.0);
    private static final Parameter<String> LENSING = Parameter.choice("lensing", "measured", "none")
            .summary("Whether a map of the lensing potential is fitted too");

    /** N₀, l₀ and p. */
    record LensingNoise(double floor, double knee, double power) {}

    /** The part of the sky and the multipoles; see {@link SkySurvey}. */
    record Coverage(double skyFraction, int lMin, int lMinShared, int lMax) {}

    private final Parameter<Double> skyFraction;
    private final Parameter<Integer> lMin;
    private final Parameter<Integer> lMinShared;
    private final Parameter<Integer> lMax;
    private final Parameter<List<Parameters>> channels;
    private final LensingNoise lensing;

    /** Takes the defaults. */
    MockSurvey(Coverage coverage, LensingNoise lensing, Parameters... channels) {
        this.skyFraction = Parameter.real("f_sky", Unit.ONE)
                .summary("Share of the sky")
                .range(1e-4, 1)
                .orElse(coverage.skyFraction);
        this.lMin = multipole("l_min", "Lowest multipole", coverage.lMin);
        this.lMinShared =
                multipole("l_min_shared", "Lowest multipole where another survey measures too", coverage.lMinShared);
        this.lMax = multipole("l_max", "Highest multipole", coverage.lMax);
        this.channels = Parameter.groups("channels", List.of(BEAM, NOISE_T, NOISE_P))
                .summary("Each channel's beam, noise_T and noise_P")
                .orElse(List.of(channels));
        this.lensing = lensing;
    }

    /** A channel, from its beam in arcminutes and its noise in µK arcmin. */
    static Parameters channel(double beam, double temperature, double polarisation) {
        return Parameters.of(BEAM, beam, NOISE_T, temperature).with(NOISE_P, polarisation);
    }

    Descriptor descriptor(String id, String summary) {
        return new Descriptor(
                        id,
                        summary,
                        new Citation("Brinckmann et al. 2018", "1808.05955"),
                        List.of(skyFraction, lMin, lMinShared, lMax, channels, NOISE_FACTOR, LENSING))
                .valid("A mock of T, E and the lensing potential, without foregrounds or B modes");
    }

    SkySurvey bind(Parameters p) {
        if (p.get(lMin) > p.get(lMax)) {
            throw new InputException(
                    lMax, "l_max = " + p.get(lMax) + " is below l_min = " + p.get(lMin) + ".", "Swap them.");
        }
        if (p.get(channels).isEmpty()) {
            throw new InputException(channels, "The survey has no channels.", "Give at least one.");
        }
        Series potential = Series.generate(
                p.get(LENSING).equals("none") ? 0 : p.get(lMax) + 1,
                l -> l < 2
                        ? 0
                        : 2
                                * Math.PI
                                * lensing.floor
                                * (1 + Math.pow(l / lensing.knee, lensing.power))
                                / Math.pow(l * (l + 1.0), 2));
        return new SkySurvey(
                p.get(skyFraction), p.get(lMin), p.get(lMinShared), noise(p, NOISE_T), noise(p, NOISE_P), potential);
    }

    private Series noise(Parameters p, Parameter<Double> depth) {
        double[] weight = new double[p.get(lMax) + 1];
        for (Parameters channel : p.get(channels)) {
            double sigma = p.get(NOISE_FACTOR) * channel.get(depth) * 1e-6 * ARCMINUTE; // K rad
            double theta = channel.get(BEAM) * ARCMINUTE;
            for (int l = 0; l < weight.length; l++) {
                weight[l] +=
                        Math.exp(-Math.min(BLIND, l * (l + 1.0) * theta * theta / (8 * Math.log(2)))) / (sigma * sigma);
            }
        }
        return Series.of(weight).map(sum -> 1 / sum);
    }

    private static Parameter<Double> depth(String name, String what) {
        return Parameter.real(name, Unit.ONE)
                .summary(what + " noise σ, in µK arcmin")
                .range(0, 1e6);
    }

    private static Parameter<Integer> multipole(String name, String summary, int value) {
        return Parameter.integer(name).summary(summary).range(2, 10_000).orElse(value);
    }
}
