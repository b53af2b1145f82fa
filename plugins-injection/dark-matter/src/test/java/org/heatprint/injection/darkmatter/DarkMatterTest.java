package org.heatprint.injection.darkmatter;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.heatprint.api.Background;
import org.heatprint.api.InjectionRate;
import org.heatprint.api.Inputs;
import org.heatprint.api.Parameters;
import org.heatprint.api.PlasmaState;
import org.heatprint.background.CosmologyNode;
import org.heatprint.numerics.PanelCurve;
import org.junit.jupiter.api.Test;

class DarkMatterTest {
    private static final Background PLANCK_2018 = CosmologyNode.background(Parameters.none());
    private static final double OMEGA_PHOTONS = 2.473e-5; // Ω_γ h² at 2.7255 K
    private static final double RADIATION_HUBBLE = 2.096e-20; // H₀ √Ω_r in 1/s

    private static double perEFold(InjectionRate rate, double z) {
        return rate.power(new PlasmaState(PLANCK_2018).at(z))
                / (PLANCK_2018.photonEnergyDensity(z) * PLANCK_2018.hubble(z));
    }

    private static InjectionRate annihilation(Parameters p) {
        return new DarkMatterAnnihilation().bind(p, Inputs.of(PLANCK_2018));
    }

    @Test
    void earlyDecayHeatsThePhotonsByTheRadiationEraClosedForm() {
        InjectionRate rate = new DarkMatterDecay()
                .bind(
                        Parameters.of(DarkMatterDecay.FRACTION, 1e-6, DarkMatterDecay.LIFETIME, 1e6),
                        Inputs.of(PLANCK_2018));
        // With a = √(2 H_r t), Δρ/ρ = f (ω_cdm/ω_γ) a(τ) Γ(3/2). The constants above have four digits.
        double expected = 1e-6 * 0.12 / OMEGA_PHOTONS * Math.sqrt(2 * RADIATION_HUBBLE * 1e6) * Math.sqrt(Math.PI) / 2;
        assertEquals(
                expected,
                PanelCurve.of(s -> perEFold(rate, Math.expm1(s)), new double[] {5, 23}, 0.1, "rate")
                        .integral(5, 23),
                5e-4 * expected);
    }

    @Test
    void annihilationHeatsEquallyInEachEFoldOfTheRadiationEra() {
        // p_ann ρ_cdm²/(ρ_γ H), with the critical density 1.0537e-5 h² GeV/cm³.
        double expected = 3e-28 * 1.0537e-5 * 0.12 * 0.12 / OMEGA_PHOTONS / RADIATION_HUBBLE;
        assertEquals(
                expected,
                perEFold(annihilation(Parameters.of(DarkMatterAnnihilation.P_ANN, 3e-28)), 1e8),
                5e-4 * expected);
    }

    @Test
    void massAndCrossSectionGiveTheSquareOfTheFraction() {
        Parameters particle = Parameters.of(DarkMatterAnnihilation.SIGMA_V, 3e-26, DarkMatterAnnihilation.MASS, 50.0)
                .with(DarkMatterAnnihilation.FRACTION, 0.1);
        assertEquals(
                1,
                perEFold(annihilation(particle), 500)
                        / perEFold(annihilation(Parameters.of(DarkMatterAnnihilation.P_ANN, 6e-30)), 500),
                1e-12);
    }

    @Test
    void haloesBoostLateTimesAndThePWaveEarlyOnes() {
        InjectionRate smooth = annihilation(Parameters.none());
        InjectionRate boosted = annihilation(Parameters.of(DarkMatterAnnihilation.F_HALO, 1e8));
        assertEquals(
                1 + 1e8 * 0.1572992 / (31 * 31 * 31),
                perEFold(boosted, 30) / perEFold(smooth, 30),
                1e-4); // erfc(1) to seven digits
        assertEquals(perEFold(smooth, 1100), perEFold(boosted, 1100));
        assertEquals(
                100,
                perEFold(annihilation(Parameters.of(DarkMatterAnnihilation.INDEX, 2.0)), 10_009)
                        / perEFold(smooth, 10_009),
                1e-10);
    }
}
