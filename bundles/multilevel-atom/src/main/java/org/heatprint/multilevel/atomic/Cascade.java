package org.heatprint.multilevel.atomic;

import java.util.Arrays;
import java.util.List;
import org.heatprint.multilevel.atomic.Atom.Level;
import org.heatprint.numerics.LinearAlgebra;

/**
 * The steady flow of electrons through an atom's interior levels in a blackbody (Ali-Haïmoud and Hirata 2010). It is
 * solved for several cases at once: first for captures from a gas of each given temperature, at n_e n_ion = 1/m⁶, and
 * then for a unit population of each interface state. An electron's path ends at an interface state or the continuum.
 *
 * <p>A dipole changes l by one, so the equations are block-tridiagonal in l, and cost n⁴ for n shells in place of n⁶.
 */
final class Cascade {
    /** In units of kT. Rarer photons are left out, which keeps slow denormal numbers away. */
    private static final double FARTHEST_PHOTON = 200;

    private final Atom atom;
    private final double[] gasTemperatures;
    private final int cases;

    /** Photons per mode at the energy between two terms, plus one if the first term is the higher. */
    private final double[][] lineFactors;

    /** Photons per mode, by term and energy of the continuum. */
    private final double[][] continuumPhotons;

    /** (h²/2πμkT_m)^1.5 exp(−ε/kT_m), by energy and gas temperature. */
    private final double[][] freeElectrons;

    /** By l, level and case: an interior level's population, or the flow into an interface state. */
    private final double[][][] solution;

    Cascade(Atom atom, double radiationTemperature, double[] gasTemperatures) {
        this.atom = atom;
        this.gasTemperatures = gasTemperatures;
        cases = gasTemperatures.length + atom.interfaceStates().size();
        Continuum continuum = atom.continuum();
        lineFactors = new double[atom.terms()][atom.terms()];
        continuumPhotons = new double[atom.terms()][continuum.size()];
        for (int term = 0; term < atom.terms(); term++) {
            double binding = atom.binding(term);
            Arrays.setAll(lineFactors[term], other -> {
                double released = atom.binding(other) - binding;
                return released == 0 ? 0 : photons(Math.abs(released), radiationTemperature) + (released > 0 ? 1 : 0);
            });
            Arrays.setAll(continuumPhotons[term], k -> photons(binding + continuum.energy(k), radiationTemperature));
        }
        freeElectrons = new double[continuum.size()][cases];
        for (int k = 0; k < continuum.size(); k++) {
            for (int gas = 0; gas < gasTemperatures.length; gas++) {
                double x = continuum.energy(k) * Hydrogenic.RYDBERG_TEMPERATURE / gasTemperatures[gas];
                freeElectrons[k][gas] =
                        x > FARTHEST_PHOTON ? 0 : Hydrogenic.thermalVolume(gasTemperatures[gas]) * Math.exp(-x);
            }
        }
        solution = solve();
    }

    private static double photons(double energy, double temperature) {
        double x = energy * Hydrogenic.RYDBERG_TEMPERATURE / temperature;
        return x > FARTHEST_PHOTON ? 0 : 1 / Math.expm1(x);
    }

    /** The effective recombination coefficient to an interface state, in m³/s, for one of the gas temperatures. */
    double recombination(int state, int gas) {
        Level level = atom.interfaceStates().get(state);
        return solution[level.l()][level.index()][gas];
    }

    /** The effective rate from one interface state to another by way of the interior, in 1/s. */
    double transfer(int from, int to) {
        return recombination(to, gasTemperatures.length + from);
    }

    /** A level's population, by case. */
    double[] populations(Level level) {
        int state = atom.interfaceStates().indexOf(level);
        if (state < 0) {
            return solution[level.l()][level.index()];
        }
        double[] given = new double[cases];
        given[gasTemperatures.length + state] = 1;
        return given;
    }

    /** The rate of one electron's jumps, in 1/s. A line between two interface states is no part of the interior. */
    double rate(Level from, Level to) {
        return isInterface(from) && isInterface(to)
                ? 0
                : atom.lineRate(from, to) * lineFactors[from.term()][to.term()] / from.weight();
    }

    /** Adds the captures into a level from one cell of the continuum, less the ionizations into that cell, by case. */
    void addNetCaptures(Level level, int k, double[] populations, double[] totals) {
        double rate = atom.continuumRates(level)[k];
        double photons = continuumPhotons[level.term()][k];
        LinearAlgebra.addScaled(rate * level.weight() * (1 + photons), freeElectrons[k], totals);
        LinearAlgebra.addScaled(-rate * photons, populations, totals);
    }

    private boolean isInterface(Level level) {
        return level.l() <= 1 && atom.interfaceStates().contains(level);
    }

    /** Eliminates one l after another from the top, as x_l = X_l x_(l−1) + y_l, and then substitutes from l = 0. */
    private double[][][] solve() {
        double[][][] responses = new double[atom.highestL() + 2][0][];
        double[][][] populations = new double[atom.highestL() + 2][0][];
        for (int l = atom.highestL(); l >= 0; l--) {
            List<Level> levels = atom.levels(l);
            double[][] balance = new double[levels.size()][levels.size()];
            responses[l] = new double[levels.size()][];
            populations[l] = new double[levels.size()][];
            for (Level level : levels) {
                int i = level.index();
                double[] fromAbove = inflow(level, l + 1);
                Rows.addCombination(-1, fromAbove, responses[l + 1], 0, fromAbove.length, balance[i]);
                balance[i][i] += isInterface(level) ? 1 : totalRate(level);
                responses[l][i] = inflow(level, l - 1);
                populations[l][i] = sources(level);
                Rows.addCombination(1, fromAbove, populations[l + 1], 0, fromAbove.length, populations[l][i]);
            }
            Rows.factor(balance);
            Rows.solve(balance, responses[l]);
            Rows.solve(balance, populations[l]);
        }
        for (int l = 1; l <= atom.highestL(); l++) {
            for (int i = 0; i < populations[l].length; i++) {
                Rows.addCombination(
                        1, responses[l][i], populations[l - 1], 0, populations[l - 1].length, populations[l][i]);
            }
        }
        return populations;
    }

    /** The rates into a level from the interior levels of one l. */
    private double[] inflow(Level level, int l) {
        double[] rates = new double[atom.levels(l).size()];
        for (Level other : atom.levels(l)) {
            rates[other.index()] = isInterface(other) ? 0 : rate(other, level);
        }
        return rates;
    }

    private double totalRate(Level level) {
        double sum = LinearAlgebra.dot(atom.continuumRates(level), continuumPhotons[level.term()]);
        for (int l = level.l() - 1; l <= level.l() + 1; l += 2) {
            for (Level other : atom.levels(l)) {
                sum += rate(level, other);
            }
        }
        return sum;
    }

    /** Captures, spontaneous and stimulated, by Milne's relation; and excitations from the interface states. */
    private double[] sources(Level level) {
        double[] captures = atom.continuumRates(level).clone();
        for (int k = 0; k < captures.length; k++) {
            captures[k] *= 1 + continuumPhotons[level.term()][k];
        }
        double[] sources = new double[cases];
        Rows.addCombination(level.weight(), captures, freeElectrons, 0, captures.length, sources);
        for (int state = 0; state < atom.interfaceStates().size(); state++) {
            Level from = atom.interfaceStates().get(state);
            if (Math.abs(from.l() - level.l()) == 1) {
                sources[gasTemperatures.length + state] = rate(from, level);
            }
        }
        return sources;
    }
}
