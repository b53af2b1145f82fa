package org.heatprint.anisotropies.modes;

import static org.heatprint.anisotropies.modes.StateLayout.DELTA_B;
import static org.heatprint.anisotropies.modes.StateLayout.DELTA_C;
import static org.heatprint.anisotropies.modes.StateLayout.ETA;
import static org.heatprint.anisotropies.modes.StateLayout.LANES;
import static org.heatprint.anisotropies.modes.StateLayout.VELOCITY;

/**
 * The Einstein and Boltzmann equations of one scalar mode in the synchronous gauge (Ma & Bertschinger 1995, "MB"), but
 * for their {@link FreeStreaming}. A prime is d/dτ. The test {@code PrintedEquations} has them in MB's own variables,
 * and holds these to them.
 *
 * <pre>
 * here                 in MB
 * v                    θ/k
 * F₀, F₁, F₂           δ, 4θ/3k and 2σ, of photons or neutrinos; the photons' F_l and G_l are 4Θ_l and 4Θ_lᴾ
 * pi                   Π = F₂ + G₀ + G₂
 * rhoB, rhoGamma ...   4πGa² ρ̄
 * epoch.hubble         ℋ = ȧ/a
 * epoch.opacity        κ′ = a n_e σ_T
 * R, loading           3ρ̄_b/4ρ̄_γ, the inverse of MB's R
 * </pre>
 */
final class Equations {
    // From a hierarchy's F₀ to its F₁ and F₂.
    static final int DIPOLE = LANES;
    static final int QUADRUPOLE = 2 * LANES;

    private final double k;
    private final double overK;
    private final Species species;
    private final StateLayout layout;
    private final double fastestSettling;
    /** This mode's place in each row of the state. */
    private final int lane;
    /** The indices of its neutrinos' F₀, and of its photons' F₀ and G₀. */
    private final int n0;

    private final int f0;
    private final int g0;

    private final TightCoupling fluid;
    private Regime regime = Regime.TIGHT;
    /** As the last call of rates() left it. */
    private final Metric metric = new Metric();

    Equations(double k, int lane, Species species, StateLayout layout, Precision precision) {
        this.k = k;
        overK = 1 / k;
        this.lane = lane;
        this.species = species;
        this.layout = layout;
        fastestSettling = precision.tightCoupling() ? 3 * precision.level() : Double.POSITIVE_INFINITY;
        n0 = layout.neutrinos.at() + lane;
        f0 = layout.photons.at() + lane;
        g0 = layout.polarisation.at() + lane;
        fluid = new TightCoupling(k, lane, species, layout);
    }

    /** The adiabatic mode with η = 1, outside the horizon in the radiation era: MB eq. 96 with C = 1/2. */
    void start(Epoch epoch, double[] y) {
        double kTau = k * epoch.time;
        double rNu = species.neutrinoShare;
        double deltaGamma = -kTau * kTau / 3;
        double vGamma = -kTau * kTau * kTau / 36;
        y[ETA + lane] = 1 - (5 + 4 * rNu) / (12 * (15 + 4 * rNu)) * kTau * kTau;
        y[DELTA_C + lane] = 0.75 * deltaGamma;
        y[DELTA_B + lane] = 0.75 * deltaGamma;
        y[VELOCITY + lane] = (1 + epoch.loading) * vGamma;
        y[f0] = deltaGamma;
        for (int i = 0; i <= layout.streams.length; i++) {
            int at = i < layout.streams.length ? layout.streams[i].at() + lane : n0;
            y[at] = deltaGamma;
            y[at + DIPOLE] = 4.0 / 3 * vGamma * (23 + 4 * rNu) / (15 + 4 * rNu);
            y[at + QUADRUPOLE] = 4 * kTau * kTau / (3 * (15 + 4 * rNu));
        }
    }

    /** Completes the rates that {@link FreeStreaming} has begun. */
    void rates(Epoch epoch, double[] y, double[] rates) {
        rates[ETA + lane] = einstein(epoch, y);
        rates[DELTA_C + lane] = -metric.halfHPrime;
        for (Hierarchy stream : layout.streams) {
            gravitate(stream.at() + lane, rates);
        }
        if (regime != Regime.STREAMING) {
            gravitate(n0, rates);
        }
        if (regime == Regime.TIGHT) {
            fluid.rates(epoch, metric, y, rates);
            return;
        }

        // MB eq. 66. Streaming photons rest in the Newtonian gauge.
        double vB = y[VELOCITY + lane];
        double vGamma = regime == Regime.FULL ? 0.75 * y[f0 + DIPOLE] : -k * metric.alpha;
        double drag = epoch.opacity * epoch.overLoading * (vGamma - vB);
        rates[DELTA_B + lane] = -k * vB - metric.halfHPrime;
        rates[VELOCITY + lane] = -epoch.hubble * vB + epoch.soundSquared * k * y[DELTA_B + lane] + drag;
        if (regime == Regime.FULL) {
            scatter(epoch.opacity, y, rates);
            slowTheSlip(epoch, rates);
        }
    }

    /** Sets the metric, and returns η′. */
    private double einstein(Epoch epoch, double[] y) {
        // 4πGa² times δρ, (ρ̄ + P̄) v and (ρ̄ + P̄) σ. The massive neutrino's are the integrals of MB eq. 55.
        double deltaRho = epoch.rhoC * y[DELTA_C + lane] + epoch.rhoB * y[DELTA_B + lane];
        double momentum = (regime == Regime.TIGHT ? 4.0 / 3 * epoch.rhoGamma : epoch.rhoB) * y[VELOCITY + lane];
        double shear = 0;
        for (int i = 0; i < layout.streams.length; i++) {
            int at = layout.streams[i].at() + lane;
            double rhoIfMassless = species.streamDensities[i] * (epoch.overScale * epoch.overScale);
            deltaRho += rhoIfMassless * epoch.slownesses[i] * y[at];
            momentum += rhoIfMassless * y[at + DIPOLE];
            shear += 2.0 / 3 * rhoIfMassless * epoch.speeds[i] * y[at + QUADRUPOLE];
        }
        if (regime != Regime.STREAMING) {
            deltaRho += epoch.rhoNu * y[n0] + epoch.rhoGamma * y[f0];
            momentum += epoch.rhoNu * y[n0 + DIPOLE];
            shear += 2.0 / 3 * epoch.rhoNu * y[n0 + QUADRUPOLE];
        }
        if (regime == Regime.FULL) {
            momentum += epoch.rhoGamma * y[f0 + DIPOLE];
            shear += 2.0 / 3 * epoch.rhoGamma * y[f0 + QUADRUPOLE];
        }

        // MB eqs. 23, 18 and 21: k²φ = −4πGa² [δρ + 3ℋ (ρ̄ + P̄) v/k], k² (φ − ψ) = 12πGa² (ρ̄ + P̄) σ,
        // φ = η − ℋα and kη′ = 4πGa² (ρ̄ + P̄) v.
        // In the Newtonian gauge, streaming radiation rests and has δ = −4φ (Blas, Lesgourgues & Tram 2011).
        double rhoStreaming = regime == Regime.STREAMING ? epoch.rhoGamma + epoch.rhoNu : 0;
        double k2 = k * k;
        double poisson = regime == Regime.STREAMING ? 1 / (k2 - Math.min(4 * rhoStreaming, k2 / 2)) : overK * overK;
        double phi = -(deltaRho + 3 * epoch.hubble * overK * momentum) * poisson;
        double alpha = (y[ETA + lane] - phi) * epoch.overHubble;
        double etaPrime = momentum * overK - 4.0 / 3 * rhoStreaming * alpha;
        metric.phi = phi;
        metric.psi = phi - 3 * overK * overK * shear;
        metric.alpha = alpha;
        metric.halfHPrime = k2 * alpha - 3 * etaPrime;
        return etaPrime;
    }

    /** The neutrinos' sources in MB eqs. 49 and 56. Their (4/15) h′ + (8/5) η′ is (8/15) k²α. */
    private void gravitate(int at, double[] rates) {
        rates[at] -= 4.0 / 3 * metric.halfHPrime;
        rates[at + QUADRUPOLE] += 8.0 / 15 * k * k * metric.alpha;
    }

    /** The photons' sources in MB eq. 63. */
    private void scatter(double opacity, double[] y, double[] rates) {
        double pi = pi(y);
        rates[f0] = -k * y[f0 + DIPOLE] - 4.0 / 3 * metric.halfHPrime;
        rates[f0 + DIPOLE] += 4.0 / 3 * opacity * y[VELOCITY + lane];
        rates[f0 + QUADRUPOLE] += 8.0 / 15 * k * k * metric.alpha + 0.1 * opacity * pi;
        rates[g0] += 0.5 * opacity * pi;
        rates[g0 + QUADRUPOLE] += 0.1 * opacity * pi;
    }

    private double pi(double[] y) {
        return y[f0 + QUADRUPOLE] + y[g0] + y[g0 + QUADRUPOLE];
    }

    /** The rate at which the slip v_γ − v_b settles, over κ′, as the equations are solved. */
    double settling(Epoch epoch) {
        return 1 + epoch.overLoading < fastestSettling ? 1 + epoch.overLoading : fastestSettling;
    }

    /**
     * Not in MB. Light baryons lock to the photons at the rate κ′(1 + 1/R), which would set the step long after the
     * shear is free. Slowing the slip keeps its settled value and the total momentum. It alters only how the slip lags,
     * and the slip's share of the damping is just R²/(1+R).
     */
    private void slowTheSlip(Epoch epoch, double[] rates) {
        double slipPrime = 0.75 * rates[f0 + DIPOLE] - rates[VELOCITY + lane];
        double slowing = (1 - settling(epoch) * epoch.loading * epoch.over1PlusLoading) * epoch.over1PlusLoading;
        double toBaryons = slowing * slipPrime;
        rates[f0 + DIPOLE] -= 4.0 / 3 * epoch.loading * toBaryons;
        rates[VELOCITY + lane] += toBaryons;
    }

    /** Ends tight coupling. Call it right after {@link #rates}. */
    void release(Epoch epoch, double[] y) {
        fluid.release(epoch, y);
        regime = Regime.FULL;
    }

    /** The moments are emptied, so that they stay at 0 while the batch's other modes still follow theirs. */
    void dropRadiation(double[] y) {
        for (int i = n0; i < y.length; i += LANES) {
            y[i] = 0;
        }
        regime = Regime.STREAMING;
    }

    /**
     * Takes the mode to the Newtonian gauge, where v is larger by kα, and δ_γ smaller by 4ℋα. Call it right after
     * {@link #rates}.
     *
     * @param kept how much counts of the photons' own moments, the rest being their values in streaming
     */
    void observe(Epoch epoch, double[] y, double kept, Observed seen) {
        boolean tight = regime == Regime.TIGHT;
        seen.baryonVelocity = (tight ? fluid.baryonVelocity(epoch, y) : y[VELOCITY + lane]) + k * metric.alpha;
        seen.potentials = metric.phi + metric.psi;
        seen.monopole = -(1 - kept) * epoch.opacity * seen.baryonVelocity * overK;
        seen.anisotropy = 0;
        if (regime != Regime.STREAMING) {
            double pi = tight ? fluid.pi() : pi(y);
            seen.monopole += kept * (y[f0] / 4 - epoch.hubble * metric.alpha + metric.psi);
            seen.anisotropy = kept * pi / 4;
        }
        observeMatter(epoch, y, seen.baryonVelocity - k * metric.alpha, seen);
    }

    /** The heat given to the photons per unit of ln τ, over ρ_γ, of a mode that was just {@linkplain #observe seen}. */
    double dissipation(Epoch epoch, double[] y, double kept, Observed seen) {
        double mixing = (1 - kept) * seen.baryonVelocity * seen.baryonVelocity / 3;
        if (regime != Regime.STREAMING) {
            mixing += kept * mixing(y, regime == Regime.TIGHT ? fluid.pi() : pi(y));
        }
        return 4 * epoch.opacity * epoch.time * mixing;
    }

    /** δ + 3ℋv/k, which is the same in every gauge. Densities here are 4πGa³ρ̄. */
    private void observeMatter(Epoch epoch, double[] y, double vB, Observed seen) {
        double rho = species.darkMatter + species.baryons;
        double deltaRho = species.darkMatter * y[DELTA_C + lane] + species.baryons * y[DELTA_B + lane];
        double momentum = species.baryons * vB;
        double toRestFrame = 3 * epoch.hubble * overK;
        seen.scale = epoch.scale;
        seen.coldMatter = (deltaRho + toRestFrame * momentum) / rho;
        double inertia = rho; // ρ̄ + P̄
        for (int i = 0; i < layout.streams.length; i++) {
            int at = layout.streams[i].at() + lane;
            double rhoIfMassless = species.streamDensities[i] * epoch.overScale;
            deltaRho += rhoIfMassless * y[at] * epoch.slownesses[i];
            momentum += rhoIfMassless * y[at + DIPOLE];
            inertia += 4.0 / 3 * rhoIfMassless * epoch.slownesses[i];
            // Exact for a fast gas and for one at rest.
            rho += rhoIfMassless * (4 * epoch.slownesses[i] - epoch.speeds[i]) * (1.0 / 3);
        }
        seen.matter = deltaRho / rho + toRestFrame * momentum / inertia;
    }

    /** (v_γ − v_b)²/3 + 9Θ₂²/2 − Θ₂(Θ₀ᴾ + Θ₂ᴾ)/2 + Σ_(l≥3) (2l+1) Θ_l² (Chluba, Khatri & Sunyaev 2012). */
    private double mixing(double[] y, double pi) {
        boolean tight = regime == Regime.TIGHT;
        double slip = tight ? fluid.slip() : 0.75 * y[f0 + DIPOLE] - y[VELOCITY + lane];
        double f2 = tight ? fluid.quadrupole() : y[f0 + QUADRUPOLE];
        double sum = 4.5 * f2 * f2 - 0.5 * f2 * (pi - f2);
        for (int l = 3; !tight && l <= layout.photons.last(); l++) {
            sum += (2 * l + 1) * y[f0 + l * LANES] * y[f0 + l * LANES];
        }
        return slip * slip / 3 + sum / 16; // F_l = 4Θ_l
    }
}
