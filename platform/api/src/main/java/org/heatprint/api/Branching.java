package org.heatprint.api;

import java.util.List;

/** The shares of the heat released at z that end in each shape (Lucca et al. 2019, section 2.3). */
public interface Branching {
    /** J_g. */
    double temperatureShift(double z);

    /** J_y. */
    double y(double z);

    /** J_μ. */
    double mu(double z);

    /** Redshifts where a share jumps. Integrals stop exactly there. */
    default List<Double> edges() {
        return List.of();
    }
}
