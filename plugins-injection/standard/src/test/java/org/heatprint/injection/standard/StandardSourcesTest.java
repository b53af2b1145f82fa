package org.heatprint.injection.standard;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.heatprint.api.Background;
import org.heatprint.api.Feature;
import org.heatprint.api.InjectionRate;
import org.heatprint.api.Inputs;
import org.heatprint.api.Parameters;
import org.heatprint.api.PlasmaState;
import org.heatprint.api.PrimordialSpectrum;
import org.heatprint.api.Products;
import org.heatprint.api.Range;
import org.heatprint.api.ThermalHistory;
import org.heatprint.background.CosmologyNode;
import org.heatprint.numerics.Grids;
import org.heatprint.numerics.PanelCurve;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StandardSourcesTest {
    private static final Background PLANCK_2018 = CosmologyNode.background(Parameters.none());

    private static final ThermalHistory IONIZED = new ThermalHistory() {
        @Override
        public double electronFraction(double z) {
            return 1.16377;
        }

        @Override
        public double matterTemperature(double z) {
            return 2.7255 * (1 + z);
        }
    };

    private static double perEFold(InjectionRate rate, double z) {
        return rate.power(new PlasmaState(PLANCK_2018).at(z, IONIZED))
                / (PLANCK_2018.photonEnergyDensity(z) * PLANCK_2018.hubble(z));
    }

    private static double total(InjectionRate rate, double zLow, double zHigh) {
        double from = Math.log1p(zLow);
        double to = Math.log1p(zHigh);
        return PanelCurve.of(
                        s -> perEFold(rate, Math.expm1(s)),
                        Grids.redshiftBreaks(from, to, rate.features()),
                        0.1,
                        "rate")
                .integral(from, to);
    }

    private static InjectionRate dissipation(PrimordialSpectrum primordial) {
        return new AcousticDissipation()
                .bind(
                        Parameters.none(),
                        Inputs.of(PLANCK_2018)
                                .with(Products.PRIMORDIAL, primordial)
                                .with(Products.THERMAL_HISTORY, IONIZED)
                                .with(Products.RANGE, new Range(1020, 5e7, 3000)));
    }

    @Test
    void coolingTakesTheHeatCapacityOfTheBaryons() {
        // Δρ/ρ per e-fold is −(3/2) N k_B T/(2.701 n_γ k_B T), with n_b/n_γ = 2.7378e-8 ω_b and N = (2 − 1.25 Y_He)
        // n_b.
        double expected = -1.5 / 2.701 * 2.7378e-8 * 0.02237 * (2 - 1.25 * 0.2454);
        // Counting helium as four baryons of the mean mass is right to 0.2%.
        assertEquals(
                expected,
                perEFold(
                        new AdiabaticCooling()
                                .bind(Parameters.none(), Inputs.of(PLANCK_2018).with(Products.GAS_COUPLING, z -> 1)),
                        1e5),
                -2e-3 * expected);
    }

    @Test
    void aScaleInvariantSpectrumHeatsAtThreeTimesItsPowerPerEFold() {
        // The k integral is 𝒫 k_D²/4, and k_D⁻² ∝ a³, so d(Δρ/ρ)/dln a = 3A²𝒫, with A = 0.9017.
        // At z = 1e7 matter changes the exponent by 1e-4, and A has four digits.
        assertEquals(3 * 0.9017 * 0.9017 * 2e-9, perEFold(dissipation(k -> 2e-9), 1e7), 3e-4 * 4.9e-9);
    }

    @Test
    void aVeryNarrowPeakGivesUpAllOfItsEnergy() {
        double width = 1e-4;
        PrimordialSpectrum peak = new PrimordialSpectrum() {
            @Override
            public double power(double k) {
                return 1e-6 * Math.exp(-Math.pow(Math.log(k / 300) / width, 2) / 2) / (width * Math.sqrt(2 * Math.PI));
            }

            @Override
            public List<Feature> features() {
                return List.of(Feature.peak(300, width));
            }
        };
        // ∫ 4A² k² exp(−2k²/k_D²) d(k_D⁻²) = 2A².
        assertEquals(2 * 0.9017 * 0.9017 * 1e-6, total(dissipation(peak), 1020, 5e7), 2e-4 * 1.6e-6);
    }

    @Test
    void theDampingScaleHasItsPublishedValue() {
        // Chluba, Khatri and Sunyaev 2012 give k_D ≈ 4.0e-6 (1+z)^1.5/Mpc; with these parameters a quadrature gives
        // 4063.
        assertEquals(4063, Math.exp(new DampingScale(PLANCK_2018, IONIZED, 5e6).logWavenumber(1e6)), 2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1e-3, 1e-6})
    void aBurstOfAnyWidthDeliversItsEnergy(double width) {
        InjectionRate burst = new Burst()
                .bind(
                        Parameters.of(Burst.Z, 1e5, Burst.WIDTH, width).with(Burst.ENERGY, -3e-6),
                        Inputs.of(PLANCK_2018));
        assertEquals(-3e-6, total(burst, 1020, 5e6), 3e-11); // the quadrature is held to 1e-5
    }

    @Test
    void runningIsTheSlopeOfTheIndex() {
        PrimordialSpectrum spectrum =
                PowerLaw.spectrum(Parameters.of(PowerLaw.N_RUN, -0.02, PowerLaw.N_RUN_RUN, 0.003));
        assertEquals(
                2.1e-9 * Math.exp(-0.0351 * 2 - 0.02 * 2 + 0.003 * 8 / 6), spectrum.power(0.05 * Math.exp(2)), 1e-21);
    }
}
