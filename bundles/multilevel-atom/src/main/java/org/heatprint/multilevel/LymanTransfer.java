package org.heatprint.multilevel;

import static org.heatprint.api.Constants.BOLTZMANN;
import static org.heatprint.api.Constants.HYDROGEN_MASS;
import static org.heatprint.api.Constants.SPEED_OF_LIGHT;
import static org.heatprint.multilevel.atomic.EffectiveRates.P;
import static org.heatprint.multilevel.atomic.EffectiveRates.S;

import org.heatprint.recombination.gas.Atoms;

/**
 * The excess Δf of the photon occupation over the blackbody, from half of Lyman α to Lyman γ, in even steps of ln a
 * (Hirata 2008; Ali-Haïmoud and Hirata 2011). Photons redshift freely from node to node. At a node they are emitted and
 * absorbed in a line or in two-photon and Raman transitions, and scatter to its neighbours.
 *
 * <p>The CMB keeps 3p and 4p in equilibrium with 2s, and the s and d levels of those shells with 2p. So every source is
 * set by the excesses u = x_2l/((2l + 1) x_1s) − exp(−E_α/k_B T), and drives Δf towards u exp((E_α − hν)/k_B T).
 *
 * <p>The passage between nodes is implicit, so a step may be far longer than their spacing. For one thread.
 */
final class LymanTransfer {
    /** Beside the levels S and P, the third source of Δf: the photons of earlier steps. */
    static final int PAST = 2;

    /** m_H c²/k_B, in K. */
    private static final double REST_TEMPERATURE = HYDROGEN_MASS * SPEED_OF_LIGHT * SPEED_OF_LIGHT / BOLTZMANN;
    /** For how many steps a node remembers what left it. */
    private static final int MEMORY = 128;

    private final FrequencyNodes nodes;
    private final int size;
    // What reaches a node left the one above this many steps ago, and one and two steps before, with these weights.
    private final int[] delay;
    private final double[][] delayWeights;
    private final double[][] departed;
    // At this step: the square root of exp((E_α − hν)/k_B T), and the rates from 1s to 2s and 2p per unit Δf.
    private final double[] rootBoltzmann;
    private final double[] rateS;
    private final double[] rateP;
    // The mean Δf within a node and the Δf that leaves it, each as a part from every source plus a multiple of the
    // mean in the node below.
    private final double[][] mean;
    private final double[] meanPerBelow;
    private final double[][] leaving;
    private final double[] leavingPerBelow;
    private final double[][] response = new double[2][PAST + 1];
    private final double[] shellBoltzmann = new double[FrequencyNodes.TOP_SHELL + 1];
    private int now;

    LymanTransfer(FrequencyNodes nodes, double step) {
        this.nodes = nodes;
        size = nodes.size();
        delay = new int[size];
        delayWeights = new double[size][3];
        departed = new double[size + 1][MEMORY];
        rootBoltzmann = new double[size];
        rateS = new double[size];
        rateP = new double[size];
        mean = new double[PAST + 1][size + 1];
        meanPerBelow = new double[size + 1];
        leaving = new double[PAST + 1][size + 1];
        leavingPerBelow = new double[size + 1];
        for (int i = 0; i < size - 1; i++) {
            double steps = Math.log(nodes.x(i + 1) / nodes.x(i)) / step;
            if (steps > MEMORY - 3) {
                throw new IllegalArgumentException("a step of " + step + " is too short for these nodes");
            }
            delay[i] = Math.max(0, (int) Math.round(steps) - 1);
            double t = steps - delay[i];
            delayWeights[i] = new double[] {(t - 1) * (t - 2) / 2, t * (2 - t), t * (t - 1) / 2};
        }
    }

    /**
     * Begins a step, to a moment with the given state, and finds the {@link #response}s.
     *
     * @param trapping n_1s λ_α³/8πH, in s: it turns a rate into a Sobolev depth
     */
    void advance(double temperature, double trapping) {
        now++;
        setRates(temperature);
        eliminateDownwards(temperature, trapping);
        for (int source = S; source <= PAST; source++) {
            double fromS = source == S ? nodes.vacuumDecay() : 0;
            double fromP = 0;
            double occupation = 0;
            for (int i = 0; i < size; i++) {
                occupation = mean[source][i] + meanPerBelow[i] * occupation;
                double boltzmann = rootBoltzmann[i] * rootBoltzmann[i];
                fromS += rateS[i] * ((source == S ? boltzmann : 0) - occupation);
                fromP += rateP[i] * ((source == P ? boltzmann : 0) - occupation);
            }
            response[S][source] = fromS;
            response[P][source] = fromP;
        }
    }

    /** A source's part in the net rate from a level to 1s, per atom in 1s, in 1/s. For S and P it is per unit u. */
    double response(int level, int source) {
        return response[level][source];
    }

    /** The net rate from a level to 1s by all paths, per atom in 1s, in 1/s. */
    double flow(int level, double excessS, double excessP) {
        return response[level][S] * excessS + response[level][P] * excessP + response[level][PAST];
    }

    /** Ends the step, with the excesses that the atom has settled on. */
    void emit(double excessS, double excessP) {
        double below = 0;
        for (int i = 0; i < size; i++) {
            departed[i][now % MEMORY] =
                    leaving[S][i] * excessS + leaving[P][i] * excessP + leaving[PAST][i] + leavingPerBelow[i] * below;
            below = mean[S][i] * excessS + mean[P][i] * excessP + mean[PAST][i] + meanPerBelow[i] * below;
        }
    }

    /** Absorption of the harder photon takes, or for Raman scattering is stimulated by, a softer one of the CMB. */
    private void setRates(double temperature) {
        double alpha = Atoms.LYMAN_ALPHA / temperature;
        for (int n = 2; n <= FrequencyNodes.TOP_SHELL; n++) {
            shellBoltzmann[n] = Math.exp((FrequencyNodes.line(n) - 1) * alpha);
        }
        for (int i = 0; i < size; i++) {
            rootBoltzmann[i] = Math.exp((1 - nodes.x(i)) * alpha / 2);
            double boltzmann = rootBoltzmann[i] * rootBoltzmann[i];
            boolean lymanAlpha = nodes.x(i) == 1;
            rateS[i] = lymanAlpha ? 0 : nodes.lineRate(i) + twoPhotonRate(2, i, boltzmann);
            rateP[i] = lymanAlpha ? nodes.lineRate(i) : twoPhotonRate(3, i, boltzmann) + twoPhotonRate(4, i, boltzmann);
        }
    }

    private double twoPhotonRate(int n, int node, double boltzmann) {
        double rate = nodes.twoPhotonRate(n, node);
        return rate == 0 ? 0 : rate / Math.abs(shellBoltzmann[n] * boltzmann - 1);
    }

    /**
     * Each node conserves photons: x³ (leaving − arriving)/trapping = Σ rate × (equilibrium − mean) + net scattering
     * into it. The mean across a node of depth τ is θ leaving + (1 − θ) arriving, with θ = 1/(1 − exp(−τ)) − 1/τ.
     * Scattering is a Fokker-Planck flux, (k_B T/m_H c²) 3Aφ (∂Δf/∂x + Δf E_α/k_B T), whose last term is the recoil.
     */
    private void eliminateDownwards(double temperature, double trapping) {
        double dopplerSquared = temperature / REST_TEMPERATURE;
        double fromAbove = 0;
        double toAbove = 0;
        for (int i = size - 1; i >= 0; i--) {
            double toBelow = 0;
            double fromBelow = 0;
            if (i > 0 && nodes.scattering(i - 1) > 0) {
                double recoil = rootBoltzmann[i - 1] / rootBoltzmann[i];
                toBelow = dopplerSquared * nodes.scattering(i - 1) * recoil;
                fromBelow = dopplerSquared * nodes.scattering(i - 1) / recoil;
            }
            double perRate = trapping / (nodes.x(i) * nodes.x(i) * nodes.x(i));
            double depth = perRate * (rateS[i] + rateP[i]);
            double overTheta = inverseTheta(depth);
            double boltzmann = rootBoltzmann[i] * rootBoltzmann[i];
            double atOnce = delay[i] == 0 ? delayWeights[i][0] : 0;
            double arrivingPerMean = atOnce * leavingPerBelow[i + 1];
            double leavingPerMean = overTheta + (1 - overTheta) * arrivingPerMean;
            double pivot = 1
                    / (overTheta * (1 - arrivingPerMean)
                            + depth
                            + perRate * (toAbove - fromAbove * meanPerBelow[i + 1] + toBelow));
            meanPerBelow[i] = perRate * fromBelow * pivot;
            leavingPerBelow[i] = leavingPerMean * meanPerBelow[i];
            for (int source = S; source <= PAST; source++) {
                double arriving = atOnce * leaving[source][i + 1] + (source == PAST ? fromEarlierSteps(i) : 0);
                double emitted = source == PAST ? 0 : (source == S ? rateS[i] : rateP[i]) * boltzmann;
                mean[source][i] =
                        (overTheta * arriving + perRate * (emitted + fromAbove * mean[source][i + 1])) * pivot;
                leaving[source][i] = (1 - overTheta) * arriving + leavingPerMean * mean[source][i];
            }
            fromAbove = toBelow;
            toAbove = fromBelow;
        }
    }

    /** The part of the Δf arriving at a node that left the node above before this step. */
    private double fromEarlierSteps(int node) {
        double sum = 0;
        for (int back = delay[node] == 0 ? 1 : 0; back < 3; back++) {
            sum += delayWeights[node][back] * departed[node + 1][Math.floorMod(now - delay[node] - back, MEMORY)];
        }
        return sum;
    }

    private static double inverseTheta(double depth) {
        if (depth < 0.1) {
            return 12 / (6 + depth * (1 - depth * depth / 60));
        }
        double absorbed = depth > 40 ? 1 : 1 - Math.exp(-depth);
        return depth * absorbed / (depth - absorbed);
    }
}
