package org.heatprint.multilevel;

import static org.heatprint.multilevel.atomic.EffectiveRates.P;
import static org.heatprint.multilevel.atomic.EffectiveRates.S;

import org.heatprint.multilevel.atomic.EffectiveRates;
import org.heatprint.multilevel.atomic.Hydrogenic;
import org.heatprint.recombination.gas.Atoms;
import org.heatprint.recombination.gas.HydrogenAtom;
import org.heatprint.recombination.gas.Moment;

/**
 * The effective multilevel atom (Ali-Haïmoud and Hirata 2010): 1s, 2s and 2p, with all higher levels folded into the
 * effective rates 𝒜, ℬ and ℛ. The two excited levels are in a steady state.
 *
 * <p>The net rate from level i to the ground is x_1s g_i D_i [(1 + Δ_i) u_i − ψ_i]. Here u_i is the level's excess over
 * Boltzmann's population, as in {@link LymanTransfer}, and D_i is its decay rate in Sobolev's approximation: Lyman α
 * for 2p, and two photons and Lyman β for 2s. The transfer enters by Δ and ψ. For one thread.
 */
final class EffectiveHydrogen implements HydrogenAtom {
    private static final double ALPHA_DECAY = Hydrogenic.einsteinA(2, 1, 1, 0);
    private static final double BETA_DECAY = Hydrogenic.einsteinA(3, 1, 1, 0);
    private static final double BETA = FrequencyNodes.line(3);
    private static final double ALPHA_MODES = Atoms.photonModes(Atoms.LYMAN_ALPHA);
    private static final double[] WEIGHTS = {1, 3};
    /**
     * ψ fades below this neutral share, where it cannot move x_e but could drive out the last atoms in a finite time.
     */
    private static final double LAST_NEUTRALS = 1e-4;

    private final EffectiveRates rates = EffectiveRates.hydrogen();
    private final LevelCurves boosts;
    private final LevelCurves backgrounds;

    // Of the moment.
    private final double[] photoionization = new double[2];
    private final double[] boost = new double[2];
    private final double[] background = new double[2];
    private double photonTemperature;
    private double density;
    private double trappingIfNeutral;
    private double boltzmann;
    private double shareIn3p;
    private double fromPToS;

    // Of the last state of the gas.
    private final double[] decay = new double[2];
    private final double[] excess = new double[2];
    private final double[] supply = new double[2];
    private double trapping;

    /** Takes Δ and ψ. */
    EffectiveHydrogen(LevelCurves boosts, LevelCurves backgrounds) {
        this.boosts = boosts;
        this.backgrounds = backgrounds;
    }

    @Override
    public void at(Moment moment) {
        photonTemperature = moment.photonTemperature();
        density = moment.hydrogenDensity();
        trappingIfNeutral = density / (ALPHA_MODES * moment.hubble());
        boltzmann = Math.exp(-Atoms.LYMAN_ALPHA / photonTemperature);
        shareIn3p = 3 * Math.exp((1 - BETA) * Atoms.LYMAN_ALPHA / photonTemperature);
        fromPToS = rates.transfer(P, S, photonTemperature);
        double elapsed = TransferEra.elapsed(photonTemperature);
        for (int level = S; level <= P; level++) {
            photoionization[level] = rates.photoionization(level, photonTemperature);
            boost[level] = 1 + boosts.at(level, elapsed);
            background[level] = backgrounds.at(level, elapsed);
        }
    }

    @Override
    public double rate(double ionized, double neutral, double electrons, double matterTemperature, double excitations) {
        trapping = trappingIfNeutral * neutral;
        decay[S] = Atoms.TWO_PHOTON_DECAY
                + shareIn3p * BETA_DECAY * Atoms.escapeChance(3 * BETA_DECAY * trapping / (BETA * BETA * BETA));
        decay[P] = ALPHA_DECAY * Atoms.escapeChance(3 * ALPHA_DECAY * trapping);
        double pairs = density * electrons * ionized / neutral;
        for (int level = S; level <= P; level++) {
            supply[level] = pairs * rates.recombination(level, matterTemperature, photonTemperature)
                    - WEIGHTS[level] * photoionization[level] * boltzmann;
        }
        supply[P] += excitations / neutral;
        double fade = neutral * neutral / (neutral * neutral + LAST_NEUTRALS * LAST_NEUTRALS);
        double downS = sobolevRate(S) * boost[S];
        double downP = sobolevRate(P) * boost[P];
        double upS = sobolevRate(S) * background[S] * fade;
        double upP = sobolevRate(P) * background[P] * fade;
        balance(downS, 0, -upS, 0, downP, -upP);
        return excitations - neutral * (downS * excess[S] - upS + downP * excess[P] - upP);
    }

    /** In the last state of the gas, finds the excesses anew with the transfer's own rates to the ground. */
    void balanceWith(LymanTransfer radiation) {
        balance(
                radiation.response(S, S),
                radiation.response(S, P),
                radiation.response(S, LymanTransfer.PAST),
                radiation.response(P, S),
                radiation.response(P, P),
                radiation.response(P, LymanTransfer.PAST));
    }

    /**
     * Solves g_i ℬ_i u_i + 3ℛ_2p→2s (u_i − u_other) + flow_i = supply_i, which is each level's balance per atom in 1s,
     * where flow_2s = ss u_2s + sp u_2p + s0 and flow_2p = ps u_2s + pp u_2p + p0.
     */
    private void balance(double ss, double sp, double s0, double ps, double pp, double p0) {
        double lossS = photoionization[S] + ss;
        double lossP = WEIGHTS[P] * photoionization[P] + pp;
        double gainS = supply[S] - s0;
        double gainP = supply[P] - p0;
        double mixing = WEIGHTS[P] * fromPToS;
        double determinant = lossS * lossP - sp * ps + mixing * (lossS + lossP + sp + ps);
        excess[S] = (gainS * lossP - gainP * sp + mixing * (gainS + gainP)) / determinant;
        excess[P] = (gainP * lossS - gainS * ps + mixing * (gainS + gainP)) / determinant;
    }

    /** u_i, in the last state that was asked about. */
    double excess(int level) {
        return excess[level];
    }

    /** g_i D_i, in 1/s. */
    double sobolevRate(int level) {
        return WEIGHTS[level] * decay[level];
    }

    /** n_1s λ_α³/8πH, in s. */
    double trapping() {
        return trapping;
    }
}
