package org.heatprint.api;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The heat that each source gives the photons, within the scenario's {@link Range}. */
@ProviderType
public interface Heating {
    /** Receives a small share of the heat. */
    @FunctionalInterface
    interface Parcels {
        void accept(double logOnePlusZ, double deltaRhoOverRho);
    }

    /** One source's heat. */
    @ProviderType
    interface Curve {
        /** d(Δρ/ρ)/dln(1+z); zero outside the range. */
        double rate(double z);

        /** Δρ/ρ. */
        double total();

        /** A quadrature of the heat between two redshifts: weigh the parcels by any smooth function, and add. */
        void forEachParcel(double zLow, double zHigh, Parcels parcels);

        List<Feature> features();
    }

    Range range();

    List<Named<Curve>> sources();

    /** Ascending, and fine enough for cubics through each source's rate. */
    Series redshifts();
}
