package org.heatprint.anisotropies.modes;

/**
 * The Einstein and Boltzmann equations of one scalar mode in the synchronous gauge (Ma & Bertschinger 1995, "MB"). A
 * prime is d/dτ, v = θ/k, and α = (h′ + 6η′)/2k². The photons' moments are F_l = 4Θ_l and G_l = 4Θ_lᴾ. The state is
 * ordered so that each regime evolves a leading part of it.
 */
final class Equations {
    /** How the radiation is followed. */
    enum Regime {
        /** Photons and baryons are one fluid, with slip and shear to second order in 1/κ′. */
        TIGHT,
        /** All the hierarchies. */
        FULL,
        /** Photons and massless neutrinos have streamed out of the mode, and only answer to the potentials. */
        STREAMING
    }

    private static final int ETA = 0;
    private static final int DARK_MATTER = 1;
    private static final int BARYONS = 2;
    /** v_b; in tight coupling, the momentum v_γ + R v_b. */
    private static final int VELOCITY = 3;

    private final double k;
    private final Species species;
    private final double fastestSettling;
    private final Hierarchy[] streams;
    private final double[] speeds;
    private final Hierarchy neutrinos;
    private final Hierarchy photons;
    private final Hierarchy polarisation;
    private Regime regime = Regime.TIGHT;

    // These are left by the last call of rates().
    private double alpha;
    private double phi;
    private double psi;
    /** v_γ − v_b, F₂ and 4Π, in tight coupling. */
    private double slip;

    private double quadrupole;
    private double anisotropy;

    /** Large scales need longer hierarchies of photons, since reionization scatters their quadrupole. */
    Equations(double k, Species species, boolean largeScale, Precision precision) {
        this.k = k;
        this.species = species;
        fastestSettling = precision.tightCoupling() ? 3 * precision.level() : Double.POSITIVE_INFINITY;
        streams = new Hierarchy[species.streamMasses.length];
        speeds = new double[streams.length];
        int next = VELOCITY + 1;
        for (int i = 0; i < streams.length; i++) {
            streams[i] = new Hierarchy(next, precision.more(12));
            next = streams[i].end();
        }
        neutrinos = new Hierarchy(next, precision.more(30));
        photons = new Hierarchy(neutrinos.end(), precision.more(largeScale ? 24 : 12));
        polarisation = new Hierarchy(photons.end(), precision.more(12));
    }

    Regime regime() {
        return regime;
    }

    /** How much of the state evolves. */
    int active() {
        return switch (regime) {
            case TIGHT -> photons.at() + 1;
            case FULL -> polarisation.end();
            case STREAMING -> neutrinos.at();
        };
    }

    /** The longest hierarchy that evolves: its closure damps at the rate (l + 1)/τ. */
    int longest() {
        if (regime == Regime.STREAMING) {
            return streams.length == 0 ? 0 : streams[0].last();
        }
        return Math.max(neutrinos.last(), photons.last());
    }

    /** The adiabatic mode with η = 1, outside the horizon in the radiation era: MB eq. 96 with C = 1/2. */
    double[] initial(Epoch epoch) {
        double x = k * epoch.time;
        double share = species.neutrinoShare;
        double density = -x * x / 3;
        double velocity = -x * x * x / 36;
        double[] y = new double[polarisation.end()];
        y[ETA] = 1 - (5 + 4 * share) / (12 * (15 + 4 * share)) * x * x;
        y[DARK_MATTER] = 0.75 * density;
        y[BARYONS] = 0.75 * density;
        y[VELOCITY] = (1 + species.loading(epoch.scale)) * velocity;
        y[photons.at()] = density;
        for (int i = 0; i <= streams.length; i++) {
            int at = (i < streams.length ? streams[i] : neutrinos).at();
            y[at] = density;
            y[at + 1] = 4.0 / 3 * velocity * (23 + 4 * share) / (15 + 4 * share);
            y[at + 2] = 4 * x * x / (3 * (15 + 4 * share));
        }
        return y;
    }

    void rates(Epoch epoch, double[] y, double[] rates) {
        double inverseScale = 1 / epoch.scale;
        double redshifted = inverseScale * inverseScale;
        double hubble = epoch.hubble;
        double baryons = species.baryons * inverseScale;
        double light = species.photons * redshifted;
        double massless = species.masslessNeutrinos * redshifted;

        // 4πGa² times δρ, (ρ + p) v and (ρ + p) σ; MB eq. 55 for the massive neutrino.
        double density = species.darkMatter * inverseScale * y[DARK_MATTER] + baryons * y[BARYONS];
        double momentum = (regime == Regime.TIGHT ? 4.0 / 3 * light : baryons) * y[VELOCITY];
        double shear = 0;
        for (int i = 0; i < streams.length; i++) {
            int at = streams[i].at();
            double weight = species.streamDensities[i] * redshifted;
            speeds[i] = species.speed(i, epoch.scale);
            density += weight * y[at] / speeds[i];
            momentum += weight * y[at + 1];
            shear += 2.0 / 3 * weight * speeds[i] * y[at + 2];
        }
        if (regime != Regime.STREAMING) {
            density += massless * y[neutrinos.at()] + light * y[photons.at()];
            momentum += massless * y[neutrinos.at() + 1];
            shear += 2.0 / 3 * massless * y[neutrinos.at() + 2];
        }
        if (regime == Regime.FULL) {
            momentum += light * y[photons.at() + 1];
            shear += 2.0 / 3 * light * y[photons.at() + 2];
        }

        // MB eqs. 18, 21 and 23. In the Newtonian gauge, streaming radiation rests and has δ = −4φ (Blas et al. 2011).
        double streamed = regime == Regime.STREAMING ? light + massless : 0;
        double kk = k * k;
        phi = -(density + 3 * hubble * momentum / k) / (kk - Math.min(4 * streamed, kk / 2));
        psi = phi - 3 * shear / kk;
        alpha = (y[ETA] - phi) / hubble;
        rates[ETA] = momentum / k - 4.0 / 3 * streamed * alpha;
        double halfTrace = kk * alpha - 3 * rates[ETA]; // h′/2
        rates[DARK_MATTER] = -halfTrace;

        double inverseTime = 1 / epoch.time;
        for (int i = 0; i < streams.length; i++) {
            advance(streams[i], k * speeds[i], inverseTime, halfTrace, y, rates);
        }
        if (regime != Regime.STREAMING) {
            advance(neutrinos, k, inverseTime, halfTrace, y, rates);
        }
        if (regime == Regime.TIGHT) {
            tightlyCoupled(epoch, light, halfTrace, y, rates);
            return;
        }
        double photonVelocity = regime == Regime.FULL ? 0.75 * y[photons.at() + 1] : -k * alpha;
        double drag = epoch.opacity * (photonVelocity - y[VELOCITY]) * 4 * light / (3 * baryons);
        rates[BARYONS] = -k * y[VELOCITY] - halfTrace; // MB eq. 66
        rates[VELOCITY] = -hubble * y[VELOCITY] + epoch.soundSquared * k * y[BARYONS] + drag;
        if (regime == Regime.FULL) {
            scatter(epoch.opacity, inverseTime, halfTrace, y, rates);
            ease(0.75 * baryons / light, rates);
        }
    }

    /** The rate at which the slip settles, over κ′, as the equations are solved. */
    double settling(double loading) {
        return Math.min(1 + 1 / loading, fastestSettling);
    }

    /**
     * Light baryons lock to the photons at the rate κ′(1 + 1/R), which would set the step long after the shear is free.
     * Slowing that keeps the slip's settled value and the total momentum. It alters only how the slip lags, and the
     * slip's share of the damping is just R²/(1+R).
     */
    private void ease(double loading, double[] rates) {
        double inertia = 1 / (1 + loading);
        double excess = (1 - settling(loading) * loading * inertia)
                * (0.75 * rates[photons.at() + 1] - rates[VELOCITY])
                * inertia;
        rates[photons.at() + 1] -= 4.0 / 3 * loading * excess;
        rates[VELOCITY] += excess;
    }

    /** Collisionless particles: MB eqs. 49 and 56. */
    private void advance(
            Hierarchy moments, double kv, double inverseTime, double halfTrace, double[] y, double[] rates) {
        moments.stream(kv, 0, inverseTime, y, rates);
        rates[moments.at()] -= 4.0 / 3 * halfTrace;
        rates[moments.at() + 2] += 8.0 / 15 * k * k * alpha;
    }

    /** Photons: MB eq. 63. */
    private void scatter(double opacity, double inverseTime, double halfTrace, double[] y, double[] rates) {
        int f = photons.at();
        int g = polarisation.at();
        photons.stream(k, opacity, inverseTime, y, rates);
        polarisation.stream(k, opacity, inverseTime, y, rates);
        anisotropy = y[f + 2] + y[g] + y[g + 2];
        rates[f] = -k * y[f + 1] - 4.0 / 3 * halfTrace;
        rates[f + 1] += 4.0 / 3 * opacity * y[VELOCITY];
        rates[f + 2] += 8.0 / 15 * k * k * alpha + opacity * anisotropy / 10;
        rates[g] += opacity * anisotropy / 2;
        rates[g + 2] += opacity * anisotropy / 10;
    }

    /**
     * A quantity that obeys X′ = S − X/t lags its source: X = t [S − (tS)′] + O(t³). That gives the slip, with
     * t = R/(1+R)κ′, and through the coupled F₂, G₀ and G₂ the shear (Blas, Lesgourgues & Tram 2011, section 2).
     */
    private void tightlyCoupled(Epoch epoch, double light, double halfTrace, double[] y, double[] rates) {
        double hubble = epoch.hubble;
        double freePath = 1 / epoch.opacity;
        double r = species.loading(epoch.scale);
        double inertia = 1 / (1 + r);
        double lag = freePath * r * inertia;
        double velocity = y[VELOCITY] * inertia;
        double pressure = k * y[photons.at()] / 4;
        double gasPressure = k * epoch.soundSquared * y[BARYONS];

        double force = pressure + hubble * velocity - gasPressure;
        double acceleration = (pressure + r * (gasPressure - hubble * velocity)) * inertia;
        double strain = 8.0 / 15 * k * (velocity + k * alpha);
        double strainRate = 8.0 / 15 * k * (acceleration + k * (psi - hubble * alpha));
        double strainLag = freePath * (strainRate - epoch.opacityGrowth * strain);
        double photonStrain = strain + 8.0 / 15 * k * r * inertia * lag * force;
        quadrupole = 4.0 / 3 * freePath * (photonStrain - 11.0 / 6 * strainLag);
        anisotropy = 10.0 / 3 * freePath * (photonStrain - 10.0 / 3 * strainLag);
        psi -= 2 * light * quadrupole / (k * k);

        double hubbleRate = -(species.darkMatter + species.baryons) / (3 * epoch.scale)
                - 2 * light / (3 * (1 - species.neutrinoShare));
        double forceRate = -k * (k * velocity + halfTrace) / 3 + hubbleRate * velocity + hubble * acceleration;
        // v_b trails the mean velocity by slip/(1+R), and t′/t = ℋ/(1+R) − κ″/κ′.
        slip = lag
                * (force
                        - k * quadrupole / 2
                        - lag * (forceRate + (2 * hubble * inertia - epoch.opacityGrowth) * force));

        rates[BARYONS] = -k * (velocity - slip * inertia) - halfTrace;
        rates[photons.at()] = -4.0 / 3 * (k * (velocity + r * slip * inertia) + halfTrace);
        rates[VELOCITY] = pressure - k * quadrupole / 2 + r * gasPressure;
    }

    /** Ends tight coupling, and starts the hierarchies from its values. Call it right after {@link #rates}. */
    void release(Epoch epoch, double[] y) {
        int f = photons.at();
        int g = polarisation.at();
        y[VELOCITY] = baryonVelocity(epoch, y);
        y[f + 1] = 4.0 / 3 * (y[VELOCITY] + slip);
        y[f + 2] = quadrupole;
        y[g] = 5.0 / 6 * (anisotropy - quadrupole);
        y[g + 2] = y[g] / 5;
        double depth = k / epoch.opacity;
        y[f + 3] = 3.0 / 7 * depth * y[f + 2];
        y[g + 1] = depth / 3 * (y[g] - 2 * y[g + 2]);
        y[g + 3] = 3.0 / 7 * depth * y[g + 2];
        regime = Regime.FULL;
    }

    void dropRadiation() {
        regime = Regime.STREAMING;
    }

    private double baryonVelocity(Epoch epoch, double[] y) {
        return regime == Regime.TIGHT ? (y[VELOCITY] - slip) / (1 + species.loading(epoch.scale)) : y[VELOCITY];
    }

    /**
     * Call it right after {@link #rates}.
     *
     * @param kept how much counts of the photons' own moments, the rest being their values in streaming
     */
    void observe(Epoch epoch, double[] y, double kept, Observed seen) {
        seen.baryonVelocity = baryonVelocity(epoch, y) + k * alpha;
        seen.potentials = phi + psi;
        seen.monopole = -(1 - kept) * epoch.opacity * seen.baryonVelocity / k;
        seen.anisotropy = 0;
        double mixing = (1 - kept) * seen.baryonVelocity * seen.baryonVelocity / 3;
        if (regime != Regime.STREAMING) {
            seen.monopole += kept * (y[photons.at()] / 4 - epoch.hubble * alpha + psi);
            seen.anisotropy = kept * anisotropy / 4;
            mixing += kept * mixing(y);
        }
        seen.dissipation = 4 * epoch.opacity * epoch.time * mixing;
    }

    /** (v_γ − v_b)²/3 + 9Θ₂²/2 − Θ₂(Θ₀ᴾ + Θ₂ᴾ)/2 + Σ_(l≥3) (2l+1) Θ_l² (Chluba, Khatri & Sunyaev 2012). */
    private double mixing(double[] y) {
        boolean tight = regime == Regime.TIGHT;
        double drift = tight ? slip : 0.75 * y[photons.at() + 1] - y[VELOCITY];
        double f2 = tight ? quadrupole : y[photons.at() + 2];
        double sum = 4.5 * f2 * f2 - 0.5 * f2 * (anisotropy - f2);
        for (int l = 3; !tight && l <= photons.last(); l++) {
            sum += (2 * l + 1) * y[photons.at() + l] * y[photons.at() + l];
        }
        return drift * drift / 3 + sum / 16;
    }
}
