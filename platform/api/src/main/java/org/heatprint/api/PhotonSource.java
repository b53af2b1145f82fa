package org.heatprint.api;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * Photons per frequency and redshift, in one of a few forms. The frequency is x = hν/k_B T_γ, which the expansion
 * leaves
 * unchanged. It must be at most {@link #HIGHEST_X}; below {@link #LOWEST_X} photons are absorbed, and only heat.
 */
public sealed interface PhotonSource {
    double LOWEST_X = 2e-4;
    double HIGHEST_X = 50;

    /**
     * Photons of one frequency, all at one moment.
     *
     * @param photons ΔN/N, as a share of the CMB's
     */
    record Pulse(double z, double x, double photons) implements PhotonSource {}

    /**
     * A smooth change of the whole spectrum at one moment.
     *
     * @param occupation Δn, given x
     */
    record Flash(double z, DoubleUnaryOperator occupation) implements PhotonSource {}

    /**
     * Photons of one energy, over time, as from a decay.
     *
     * @param energy hν in J, as they are emitted
     * @param rate photons per m³ and second
     */
    record Line(double energy, ToDoubleFunction<Plasma> rate, List<Feature> features) implements PhotonSource {}

    /** Emission that is smooth in frequency, over ten per cent in x. It is read for x from 1e-4 to 70. */
    record Continuum(Emissivity emissivity, List<Feature> features) implements PhotonSource {}

    /** Several sources as one. */
    record Sum(List<PhotonSource> parts) implements PhotonSource {}

    /** The rate of a {@link Continuum}. */
    @FunctionalInterface
    interface Emissivity {
        /** dn/dt, the change of the occupation number per second. */
        double rate(double x, Plasma plasma);
    }

    /** This source, or all that a sum is made of. */
    default List<PhotonSource> leaves() {
        return this instanceof Sum sum
                ? sum.parts().stream().flatMap(part -> part.leaves().stream()).toList()
                : List.of(this);
    }
}
