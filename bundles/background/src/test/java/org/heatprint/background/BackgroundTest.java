package org.heatprint.background;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Optional;
import org.heatprint.api.Background;
import org.heatprint.api.InputException;
import org.heatprint.api.Parameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackgroundTest {
    private static final double GIGAYEAR = 3.15576e16;
    /** Far from Planck's in every parameter. */
    private static final Parameters ODD = Parameters.of(CosmologyNode.H, 0.72, CosmologyNode.OMEGA_B, 0.027)
            .with(CosmologyNode.OMEGA_CDM, 0.10)
            .with(CosmologyNode.T_CMB, 2.6)
            .with(CosmologyNode.N_EFF, 3.6)
            .with(CosmologyNode.Y_HE, 0.28)
            .with(CosmologyNode.M_NU, 0.3)
            .with(CosmologyNode.TAU_REIO, 0.08);

    @ParameterizedTest
    @CsvSource({
        "0, 2.401661e-4, 13.75727",
        "1, 3.985303e-4, 6.048899",
        "100, 0.1235385, 0.01725628",
        "1000, 4.29349, 4.542135e-4",
        "1e5, 20695.96, 7.923589e-8"
    })
    void expansionWithAMassiveNeutrinoMatchesClass(double z, double hubblePerMpc, double ageInGyr) {
        // From CLASS 3.3.4. Its G, year and neutrino quadrature differ from ours by up to 3e-5.
        Background background = CosmologyNode.background(ODD);
        assertEquals(1, background.hubble(z) / 299792458 * 3.0856776e22 / hubblePerMpc, 5e-5);
        assertEquals(1, background.time(z) / GIGAYEAR / ageInGyr, 5e-5);
    }

    @Test
    void aLightNeutrinoWeighsItsMassOver93Electronvolts() {
        Background background =
                CosmologyNode.background(Parameters.of(CosmologyNode.M_NU, 0.06, CosmologyNode.N_EFF, 1.01321));
        double omega = 0.12 * background.neutrinoEnergyDensity(0) / background.cdmEnergyDensity(0);
        assertEquals(0.06 / 93.14, omega, 2e-4 * omega); // the four digits of 93.14, and a little kinetic energy
    }

    @Test
    void redshiftInvertsTime() {
        Background background = CosmologyNode.background(ODD);
        for (double z : new double[] {0, 0.3, 7, 3400, 1e7, 1e12}) {
            assertEquals(z, background.redshift(background.time(z)), 1e-10 * (1 + z));
        }
    }

    @Test
    void opticalDepthAndMidpointMatchClass() {
        // CLASS 3.3.4 also counts the electrons left from recombination, about 2e-5 of depth, and bisects to 1e-4.
        assertEquals(
                0.054312,
                CosmologyNode.background(Parameters.none()).reionization().opticalDepth(),
                4e-5);
        assertEquals(8.78398, CosmologyNode.background(ODD).reionization().redshift(), 4e-3);
    }

    @Test
    void refusesWhatNoFlatUniverseFits() {
        assertEquals(Optional.of("h"), fault(Parameters.of(CosmologyNode.OMEGA_CDM, 0.6)));
        assertEquals(Optional.of("tau_reio"), fault(Parameters.of(CosmologyNode.TAU_REIO, 0.001)));
        assertEquals(Optional.of("N_eff"), fault(Parameters.of(CosmologyNode.M_NU, 0.06, CosmologyNode.N_EFF, 0.5)));
    }

    private static Optional<String> fault(Parameters p) {
        return assertThrows(InputException.class, () -> CosmologyNode.background(p))
                .parameter();
    }
}
