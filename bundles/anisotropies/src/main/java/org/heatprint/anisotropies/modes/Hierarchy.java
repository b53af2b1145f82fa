package org.heatprint.anisotropies.modes;

import static org.heatprint.anisotropies.modes.StateLayout.LANES;

/**
 * The Legendre moments F₀ … F_last of one distribution, as a stretch of a {@link StateLayout}'s rows.
 *
 * @param at where the row of F₀ starts
 */
record Hierarchy(int at, int last) {
    /** Where the row of F_l starts. */
    int moment(int l) {
        return at + l * LANES;
    }

    /** The index after the last row. */
    int end() {
        return moment(last + 1);
    }
}
