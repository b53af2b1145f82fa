package org.heatprint.anisotropies.modes;

import static org.heatprint.anisotropies.modes.Equations.DIPOLE;
import static org.heatprint.anisotropies.modes.Equations.QUADRUPOLE;

/**
 * Photons and baryons as one fluid, to second order in the free path τ_c = 1/κ′ (Blas, Lesgourgues & Tram 2011,
 * section 2). A quantity that obeys X′ = S − X/t follows its source with a lag, X = t [S − (tS)′] + O(t³). That turns
 * MB eqs. 63 and 66 into formulas for the slip and the quadrupole. The symbols are those of {@link Equations}, and
 *
 * <pre>
 * v       (v_γ + R v_b)/(1 + R), the velocity of the fluid
 * slip    v_γ − v_b
 * s       S = (8/15) k (v + kα), the source of F₂
 * f       kδ_γ/4 + ℋv − c_s² kδ_b, the source of the slip
 * tSlip   t = τ_c R/(1 + R), the time in which the slip settles
 * </pre>
 */
final class TightCoupling {
    private static final int OCTUPOLE = 3 * StateLayout.LANES;

    private final double k;
    private final double overKSquared;
    /** (ρ_γ + ρ_ν)/ρ_γ. */
    private final double radiationPerPhotons;
    /** The indices of δ_b, v_γ + R v_b, F₀ and G₀ in the state. */
    private final int deltaB;

    private final int velocity;
    private final int f0;
    private final int g0;

    // These are left by the last call of rates().
    private double slip;
    private double f2;
    private double pi;

    TightCoupling(double k, int lane, Species species, StateLayout layout) {
        this.k = k;
        overKSquared = 1 / (k * k);
        radiationPerPhotons = 1 / (1 - species.neutrinoShare);
        deltaB = StateLayout.DELTA_B + lane;
        velocity = StateLayout.VELOCITY + lane;
        f0 = layout.photons.at() + lane;
        g0 = layout.polarisation.at() + lane;
    }

    /** v_γ − v_b. */
    double slip() {
        return slip;
    }

    /** F₂ = 2σ_γ. */
    double quadrupole() {
        return f2;
    }

    /** Π = F₂ + G₀ + G₂. */
    double pi() {
        return pi;
    }

    double baryonVelocity(Epoch epoch, double[] y) {
        return (y[velocity] - slip) * epoch.over1PlusLoading;
    }

    /** Sets δ_b′, δ_γ′ and (v_γ + R v_b)′, and adds the photons' shear to ψ. */
    void rates(Epoch epoch, Metric metric, double[] y, double[] rates) {
        double hubble = epoch.hubble;
        double tauC = epoch.freePath;
        double r = epoch.loading;
        double over1PlusR = epoch.over1PlusLoading;
        double tSlip = tauC * r * over1PlusR;
        double v = y[velocity] * over1PlusR;
        double photonPressure = k * y[f0] / 4; // kδ_γ/4
        double gasPressure = k * epoch.soundSquared * y[deltaB]; // c_s² kδ_b
        double f = photonPressure + hubble * v - gasPressure;
        double vPrime = (photonPressure + r * (gasPressure - hubble * v)) * over1PlusR;

        // F₂ = (4/3) τ_c [S_γ − (11/6) (τ_c S)′] and Π = (10/3) τ_c [S_γ − (10/3) (τ_c S)′], from the coupled
        // F₂, G₀ and G₂ of MB eq. 63. S_γ is S with v_γ = v + R slip/(1 + R) for v, and α′ = ψ − ℋα.
        double s = 8.0 / 15 * k * (v + k * metric.alpha);
        double sPrime = 8.0 / 15 * k * (vPrime + k * (metric.psi - hubble * metric.alpha));
        double tauCsPrime = tauC * (sPrime - epoch.opacityGrowth * s); // (τ_c S)′
        double sGamma = s + 8.0 / 15 * k * r * over1PlusR * tSlip * f;
        f2 = 4.0 / 3 * tauC * (sGamma - 11.0 / 6 * tauCsPrime);
        pi = 10.0 / 3 * tauC * (sGamma - 10.0 / 3 * tauCsPrime);
        metric.psi -= 2 * epoch.rhoGamma * f2 * overKSquared;

        // slip = t {f − kF₂/2 − t [f′ + (2ℋ/(1 + R) − κ″/κ′) f]}. One ℋ/(1 + R) is from t′/t; the other is
        // there because v_b trails v by slip/(1 + R). ℋ′ = −(4πGa²/3) (ρ + 3p), with every neutrino relativistic.
        double hubblePrime = -(epoch.rhoC + epoch.rhoB + 2 * epoch.rhoGamma * radiationPerPhotons) * (1.0 / 3);
        double fPrime = -k * (k * v + metric.halfHPrime) * (1.0 / 3) + hubblePrime * v + hubble * vPrime;
        slip = tSlip * (f - k * f2 / 2 - tSlip * (fPrime + (2 * hubble * over1PlusR - epoch.opacityGrowth) * f));

        // MB eqs. 66 and 63 for the densities. In the sum of their two Euler equations the scattering cancels.
        rates[deltaB] = -k * (v - slip * over1PlusR) - metric.halfHPrime;
        rates[f0] = -4.0 / 3 * (k * (v + r * slip * over1PlusR) + metric.halfHPrime);
        rates[velocity] = photonPressure - k * f2 / 2 + r * gasPressure;
    }

    /** Starts the hierarchies from the fluid's values. Each higher moment is its lower neighbour's times O(kτ_c). */
    void release(Epoch epoch, double[] y) {
        double kTauC = k / epoch.opacity;
        y[velocity] = baryonVelocity(epoch, y);
        y[f0 + DIPOLE] = 4.0 / 3 * (y[velocity] + slip);
        y[f0 + QUADRUPOLE] = f2;
        y[f0 + OCTUPOLE] = 3.0 / 7 * kTauC * y[f0 + QUADRUPOLE];
        y[g0] = 5.0 / 6 * (pi - f2);
        y[g0 + QUADRUPOLE] = y[g0] / 5;
        y[g0 + DIPOLE] = kTauC / 3 * (y[g0] - 2 * y[g0 + QUADRUPOLE]);
        y[g0 + OCTUPOLE] = 3.0 / 7 * kTauC * y[g0 + QUADRUPOLE];
    }
}
