package org.heatprint.background;

import java.util.function.DoubleUnaryOperator;
import org.heatprint.api.Background;
import org.heatprint.api.Cosmology;
import org.heatprint.api.InputException;
import org.heatprint.api.ThermalHistory;
import org.heatprint.api.report.Format;
import org.heatprint.numerics.Roots;

/**
 * Finds the h that gives an acoustic angle. The vacuum is 1e-9 of the density at last scattering, so the history in a
 * universe of any other h gives its redshift and sound horizon, and only the distance is left to match.
 *
 * @param given the cosmology, whose own h does not count
 */
record AcousticAngle(Cosmology given) {
    /** A universe that every allowed density fits in. */
    Background preliminary() {
        return universe(CosmologyNode.H.max());
    }

    /** The history is that of the {@link #preliminary} universe, and the angle is 100 θ_s. */
    double hubbleConstant(double angle, ThermalHistory history) {
        Background widest = preliminary();
        double z = new LastScattering(widest, history).peak().z();
        DoubleUnaryOperator angleAt =
                h -> 100 * LastScattering.at(universe(h), z).angle();
        double matter = given.omegaB()
                * (widest.baryonEnergyDensity(0)
                        + widest.cdmEnergyDensity(0)
                        + widest.photonEnergyDensity(0)
                        + widest.neutrinoEnergyDensity(0))
                / widest.baryonEnergyDensity(0);
        double lowest = Math.max(CosmologyNode.H.min(), Math.sqrt(matter) * (1 + 1e-9));
        double least = angleAt.applyAsDouble(lowest);
        double most = angleAt.applyAsDouble(CosmologyNode.H.max());
        if (angle < least || angle > most) {
            throw new InputException(
                    CosmologyNode.THETA_S,
                    "theta_s_100 = " + Format.exact(angle) + " needs an h outside " + Format.rounded(lowest) + " to "
                            + Format.rounded(CosmologyNode.H.max()) + ".",
                    "With these densities it must lie between " + Format.rounded(least) + " and " + Format.rounded(most)
                            + ".");
        }
        return Roots.between(lowest, CosmologyNode.H.max(), h -> angleAt.applyAsDouble(h) - angle);
    }

    Cosmology with(double h) {
        return new Cosmology(
                h,
                given.omegaB(),
                given.omegaCdm(),
                given.cmbTemperature(),
                given.neutrinoSpecies(),
                given.heliumMassFraction(),
                given.neutrinoMass());
    }

    private Background universe(double h) {
        return new FlatUniverse(with(h), expansion -> new TanhReionization(expansion, TanhReionization.LATEST));
    }
}
