package org.heatprint.anisotropies.modes;

/**
 * The synchronous-gauge equations in the variables of Ma & Bertschinger 1995 (δ, θ, σ, h and η), with no approximation
 * and no regard for speed. A dot is d/dτ, and each ρ is 4πGa² ρ̄. Only the order of the variables is the solver's.
 */
final class PrintedEquations {
    private static final int ETA = StateLayout.ETA / StateLayout.LANES;
    private static final int DELTA_C = StateLayout.DELTA_C / StateLayout.LANES;
    private static final int DELTA_B = StateLayout.DELTA_B / StateLayout.LANES;
    private static final int VELOCITY = StateLayout.VELOCITY / StateLayout.LANES;

    private final double k;
    private final Species species;
    private final StateLayout places;
    private final Epoch epoch;
    private final double[] y;
    private final double[] dot;
    private double hDot;
    private double etaDot;

    private PrintedEquations(double k, Species species, StateLayout places, Epoch epoch, double[] y) {
        this.k = k;
        this.species = species;
        this.places = places;
        this.epoch = epoch;
        this.y = y;
        dot = new double[y.length];
    }

    static double[] rates(double k, Species species, StateLayout places, Epoch epoch, double[] y) {
        PrintedEquations equations = new PrintedEquations(k, species, places, epoch, y);
        equations.einstein();
        equations.matter();
        equations.photons();
        equations.neutrinos(places.neutrinos, 1);
        for (int i = 0; i < places.streams.length; i++) {
            equations.neutrinos(places.streams[i], equations.qOverEpsilon(i));
            equations.absorb(places.streams[i], equations.qOverEpsilon(i));
        }
        return equations.dot;
    }

    private static int row(Hierarchy moments) {
        return moments.at() / StateLayout.LANES;
    }

    /** A moment without its sources. The last is closed by eqs. 51, 58 and 65. */
    private double streaming(Hierarchy moments, int l, double kv, double opacity) {
        int at = row(moments) + l;
        if (l == moments.last()) {
            return kv * y[at - 1] - (l + 1) / epoch.time * y[at] - opacity * y[at];
        }
        return kv / (2 * l + 1) * (l * y[at - 1] - (l + 1) * y[at + 1]) - opacity * y[at];
    }

    private double theta(Hierarchy f) {
        return 3 * k / 4 * y[row(f) + 1];
    }

    private double qOverEpsilon(int stream) {
        return 1 / Math.hypot(1, epoch.scale * species.streamMasses[stream]);
    }

    /** Eq. 21: k²η − (ȧ/a) ḣ/2 = −4πGa² δρ, and k²η̇ = 4πGa² (ρ̄ + P̄) θ. Eq. 55 for the massive neutrino. */
    private void einstein() {
        double a = epoch.scale;
        double rhoGamma = species.photons / (a * a);
        double rhoNu = species.masslessNeutrinos / (a * a);
        double deltaRho = species.darkMatter / a * y[DELTA_C]
                + species.baryons / a * y[DELTA_B]
                + rhoGamma * y[row(places.photons)]
                + rhoNu * y[row(places.neutrinos)];
        double rhoPlusPTheta = species.baryons / a * k * y[VELOCITY]
                + 4.0 / 3 * rhoGamma * theta(places.photons)
                + 4.0 / 3 * rhoNu * theta(places.neutrinos);
        for (int i = 0; i < places.streams.length; i++) {
            double weight = species.streamDensities[i] / (a * a);
            deltaRho += weight / qOverEpsilon(i) * y[row(places.streams[i])];
            rhoPlusPTheta += weight * k * y[row(places.streams[i]) + 1];
        }
        hDot = 2 * (k * k * y[ETA] + deltaRho) / epoch.hubble;
        etaDot = rhoPlusPTheta / (k * k);
        dot[ETA] = etaDot;
    }

    /** Cold dark matter, and eq. 66. */
    private void matter() {
        double thetaB = k * y[VELOCITY];
        double r = 4 * species.photons / (3 * species.baryons * epoch.scale);
        double thetaBDot = -epoch.hubble * thetaB
                + epoch.soundSquared * k * k * y[DELTA_B]
                + r * epoch.opacity * (theta(places.photons) - thetaB);
        dot[DELTA_C] = -hDot / 2;
        dot[DELTA_B] = -thetaB - hDot / 2;
        dot[VELOCITY] = thetaBDot / k;
    }

    /** Eqs. 63 and 65. */
    private void photons() {
        int f = row(places.photons);
        int g = row(places.polarisation);
        double opacity = epoch.opacity;
        double theta = theta(places.photons);
        double sigma = y[f + 2] / 2;
        double thetaDot = k * k * (y[f] / 4 - sigma) + opacity * (k * y[VELOCITY] - theta);
        dot[f] = -4.0 / 3 * theta - 2.0 / 3 * hDot;
        dot[f + 1] = 4 / (3 * k) * thetaDot;
        dot[f + 2] = 8.0 / 15 * theta
                - 3.0 / 5 * k * y[f + 3]
                + 4.0 / 15 * hDot
                + 8.0 / 5 * etaDot
                - 9.0 / 5 * opacity * sigma
                + opacity / 10 * (y[g] + y[g + 2]);
        for (int l = 3; l <= places.photons.last(); l++) {
            dot[f + l] = streaming(places.photons, l, k, opacity);
        }
        for (int l = 0; l <= places.polarisation.last(); l++) {
            double kronecker = l == 0 ? 1 : l == 2 ? 1.0 / 5 : 0;
            dot[g + l] = streaming(places.polarisation, l, k, opacity)
                    + opacity / 2 * (y[f + 2] + y[g] + y[g + 2]) * kronecker;
        }
    }

    /** Not in MB: the F_(l+1) of eq. 58 gains F_l + F_(l−2) − (2l−1) F_(l−1)/kvτ. */
    private void absorb(Hierarchy moments, double qOverEpsilon) {
        int l = moments.last();
        int f = row(moments);
        double kv = k * qOverEpsilon;
        double gain = y[f + l] + y[f + l - 2] - (2 * l - 1) * y[f + l - 1] / (kv * epoch.time);
        dot[f + l] -= kv * (l + 1) / (2 * l + 1) * gain;
    }

    /** Eqs. 56 and 58, for F_l = −4Ψ_l/(dln f₀/dln q). At q = ε they are eqs. 49 and 51. */
    private void neutrinos(Hierarchy moments, double qOverEpsilon) {
        int f = row(moments);
        double kv = k * qOverEpsilon;
        dot[f] = -kv * y[f + 1] - 4 * hDot / 6;
        dot[f + 1] = kv / 3 * (y[f] - 2 * y[f + 2]);
        dot[f + 2] = kv / 5 * (2 * y[f + 1] - 3 * y[f + 3]) + 4 * (hDot / 15 + 2 * etaDot / 5);
        for (int l = 3; l <= moments.last(); l++) {
            dot[f + l] = streaming(moments, l, kv, 0);
        }
    }
}
