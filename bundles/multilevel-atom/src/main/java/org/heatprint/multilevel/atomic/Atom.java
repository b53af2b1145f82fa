package org.heatprint.multilevel.atomic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * The excited levels of an atom, and the dipole transitions among them. The ground state is left out, since its lines
 * are optically thick: it is reached only from the interface states, which are the levels of n = 2.
 */
final class Atom {
    /**
     * One level.
     *
     * @param l its orbital angular momentum
     * @param index its place among the levels of that l
     * @param term its place among the atom's distinct energies
     * @param weight its statistical weight over that of the ion and a free electron
     */
    record Level(int l, int index, int term, double weight) {}

    private final double[] bindings;
    private final Continuum continuum;
    private final List<List<Level>> byL;
    private final List<Level> interfaceStates;
    private final double[][][] lineRates;
    private final double[][][] continuumRates;

    /** An atom whose rates are yet to be set. The interface states start with the most tightly bound. */
    Atom(double[] bindings, List<List<Level>> byL, List<Level> interfaceStates, Continuum continuum) {
        this.bindings = bindings;
        this.byL = byL;
        this.interfaceStates = interfaceStates;
        this.continuum = continuum;
        lineRates = new double[byL.size() - 1][][];
        Arrays.setAll(lineRates, l -> new double[levels(l).size()][levels(l + 1).size()]);
        continuumRates = new double[byL.size()][][];
        Arrays.setAll(continuumRates, l -> new double[levels(l).size()][continuum.size()]);
    }

    /** Hydrogen up to this shell. Its interface states are 2s and 2p. */
    static Atom hydrogen(int shells, Continuum continuum) {
        List<List<Level>> byL = new ArrayList<>();
        for (int l = 0; l < shells; l++) {
            List<Level> levels = new ArrayList<>();
            for (int n = lowestShell(l); n <= shells; n++) {
                levels.add(new Level(l, levels.size(), n - 2, 2 * l + 1));
            }
            byL.add(levels);
        }
        double[] bindings = IntStream.rangeClosed(2, shells)
                .mapToDouble(Hydrogenic::binding)
                .toArray();
        Atom atom =
                new Atom(bindings, byL, List.of(byL.get(0).get(0), byL.get(1).get(0)), continuum);
        BiFunction<Integer, Integer, Level> level = (n, l) -> byL.get(l).get(n - lowestShell(l));
        for (int n = 2; n <= shells; n++) {
            for (int upper = n + 1; upper <= shells; upper++) {
                Hydrogenic.Ladder ladder = Hydrogenic.toShell(n, upper);
                for (int l = 0; l < n; l++) {
                    atom.join(level.apply(n, l), level.apply(upper, l + 1), 1, ladder.raising()[l]);
                    if (l > 0) {
                        atom.join(level.apply(n, l), level.apply(upper, l - 1), 1, ladder.lowering()[l]);
                    }
                }
            }
            for (int k = 0; k < continuum.size(); k++) {
                Hydrogenic.Ladder ladder = Hydrogenic.toContinuum(n, continuum.energy(k));
                for (int l = 0; l < n; l++) {
                    atom.joinToContinuum(level.apply(n, l), k, ladder.strength(l));
                }
            }
        }
        return atom;
    }

    static int lowestShell(int l) {
        return Math.max(2, l + 1);
    }

    /** Sets a line from its radial integral, and the share of the spin states that take part in it. */
    void join(Level a, Level b, double spinShare, double radial) {
        Level low = a.l < b.l ? a : b;
        Level high = a.l < b.l ? b : a;
        lineRates[low.l][low.index][high.index] =
                spinShare * Hydrogenic.dipoleRate(Math.abs(binding(a) - binding(b)), high.l * radial * radial);
    }

    /** Sets a level's coupling to one energy of the continuum, from Σ max(l, l') ⟨r⟩². */
    void joinToContinuum(Level level, int k, double strength) {
        continuumRates[level.l][level.index][k] = continuum.width(k)
                * Hydrogenic.dipoleRate(binding(level) + continuum.energy(k), strength)
                / (2 * level.l + 1);
    }

    /** The upper level's weight times Einstein's A, in 1/s, for two levels whose l differ by one. */
    double lineRate(Level a, Level b) {
        return a.l < b.l ? lineRates[a.l][a.index][b.index] : lineRates[b.l][b.index][a.index];
    }

    /** The rate of photoionization into each cell of the continuum, in 1/s, at a photon occupation of one. */
    double[] continuumRates(Level level) {
        return continuumRates[level.l][level.index];
    }

    /** The levels of one l: none, if the atom has no such l. */
    List<Level> levels(int l) {
        return l < 0 || l >= byL.size() ? List.of() : byL.get(l);
    }

    int highestL() {
        return byL.size() - 1;
    }

    List<Level> interfaceStates() {
        return interfaceStates;
    }

    Continuum continuum() {
        return continuum;
    }

    int terms() {
        return bindings.length;
    }

    /** In Rydbergs. */
    double binding(int term) {
        return bindings[term];
    }

    double binding(Level level) {
        return bindings[level.term];
    }
}
