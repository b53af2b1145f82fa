package org.heatprint.anisotropies.modes;

/**
 * Where the variables of a {@link ModeBatch} lie in its state. Each variable has a row, with one lane for each mode.
 * The rows are ordered so that each regime evolves a leading part of them.
 */
final class StateLayout {
    /** The length of a row. The compiler vectorises a loop that reads neighbouring rows only if this is a constant. */
    static final int LANES = 8;

    // The rows of η, δ_c and δ_b.
    static final int ETA = 0;
    static final int DELTA_C = LANES;
    static final int DELTA_B = 2 * LANES;
    /** v_b; in tight coupling, the momentum v_γ + R v_b. */
    static final int VELOCITY = 3 * LANES;

    /** The massive neutrino, with a hierarchy for each momentum. */
    final Hierarchy[] streams;

    final Hierarchy neutrinos;
    final Hierarchy photons;
    final Hierarchy polarisation;

    /** Large scales need longer hierarchies of photons, since reionization scatters their quadrupole. */
    StateLayout(Species species, boolean largeScale, Precision precision) {
        streams = new Hierarchy[species.streamMasses.length];
        int next = VELOCITY + LANES;
        for (int i = 0; i < streams.length; i++) {
            streams[i] = new Hierarchy(next, precision.lastMassiveMoment());
            next = streams[i].end();
        }
        neutrinos = new Hierarchy(next, precision.more(precision.smallScales() ? 18 : 30));
        photons = new Hierarchy(neutrinos.end(), precision.more(largeScale ? 24 : 12));
        polarisation = new Hierarchy(photons.end(), precision.more(12));
    }

    /** With an empty row at the end, so that every moment has one above it. */
    int size() {
        return polarisation.end() + LANES;
    }

    /** How much of the state evolves. */
    int active(Regime regime) {
        return switch (regime) {
            case TIGHT -> photons.moment(1);
            case FULL -> polarisation.end();
            case STREAMING -> neutrinos.at();
        };
    }

    /** The longest hierarchy that evolves: its closure damps at the rate (l + 1)/τ. */
    int longest(Regime regime) {
        if (regime == Regime.STREAMING) {
            return streams.length == 0 ? 0 : streams[0].last();
        }
        return Math.max(neutrinos.last(), photons.last());
    }
}
