package org.heatprint.multilevel.atomic;

import static org.heatprint.multilevel.atomic.Conductances.BINS;
import static org.heatprint.multilevel.atomic.Conductances.LOG_RATIOS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.heatprint.multilevel.atomic.Atom.Level;
import org.heatprint.numerics.LinearAlgebra;

/**
 * Computes the rows of {@link Conductances}: the net flow in every transition of a {@link Cascade}, binned by energy.
 */
final class LineTables {
    /** Fine enough to draw the free-bound continua, and not only to integrate them. */
    static final Continuum CONTINUUM = Continuum.withStep(0.125);

    /** In 1/s. A slower way out of an interface state carries nothing, and its net flows are lost in rounding. */
    private static final double SLOWEST_DEPARTURE = 1e-12;

    private final Atom atom;

    LineTables(Atom atom) {
        this.atom = atom;
    }

    List<double[]> rows() {
        return Arrays.stream(Conductances.RADIATION.values())
                .mapToObj(this::at)
                .flatMap(List::stream)
                .toList();
    }

    /**
     * The photons per capture at each ratio of temperatures, and per departure from each interface state but the first.
     */
    List<double[]> at(double temperature) {
        double[] gas = Arrays.stream(LOG_RATIOS)
                .map(ratio -> temperature * Math.exp(ratio))
                .toArray();
        Cascade cascade = new Cascade(atom, temperature, gas);
        int states = atom.interfaceStates().size();
        double[][] photons = new double[gas.length + states][BINS];
        double[] captured = addContinua(cascade, photons);
        addLines(cascade, photons);
        List<double[]> rows = new ArrayList<>();
        for (int i = 0; i < gas.length; i++) {
            rows.add(stored(photons[i], 1 / captured[i]));
        }
        for (int state = 1; state < states; state++) {
            double departures = -captured[gas.length + state];
            for (int other = 0; other < states; other++) {
                departures += other == state ? 0 : cascade.transfer(state, other);
            }
            rows.add(stored(photons[gas.length + state], departures > SLOWEST_DEPARTURE ? 1 / departures : 0));
        }
        return rows;
    }

    /** Returns the net captures, by case. */
    private double[] addContinua(Cascade cascade, double[][] photons) {
        Continuum continuum = atom.continuum();
        double[][][] flows = new double[atom.terms()][continuum.size()][photons.length];
        for (int l = 0; l <= atom.highestL(); l++) {
            for (Level level : atom.levels(l)) {
                double[] populations = cascade.populations(level);
                for (int k = 0; k < continuum.size(); k++) {
                    cascade.addNetCaptures(level, k, populations, flows[level.term()][k]);
                }
            }
        }
        double[] captured = new double[photons.length];
        for (int term = 0; term < atom.terms(); term++) {
            for (int k = 0; k < continuum.size(); k++) {
                bin(atom.binding(term) + continuum.energy(k), flows[term][k], photons);
                LinearAlgebra.addScaled(1, flows[term][k], captured);
            }
        }
        return captured;
    }

    private void addLines(Cascade cascade, double[][] photons) {
        double[][][] flows = new double[atom.terms()][atom.terms()][photons.length];
        for (int l = 0; l < atom.highestL(); l++) {
            for (Level a : atom.levels(l)) {
                for (Level b : atom.levels(l + 1)) {
                    double[] flow = flows[a.term()][b.term()];
                    double downwards = Math.signum(atom.binding(b) - atom.binding(a));
                    LinearAlgebra.addScaled(downwards * cascade.rate(a, b), cascade.populations(a), flow);
                    LinearAlgebra.addScaled(-downwards * cascade.rate(b, a), cascade.populations(b), flow);
                }
            }
        }
        for (int a = 0; a < atom.terms(); a++) {
            for (int b = 0; b < atom.terms(); b++) {
                bin(Math.abs(atom.binding(a) - atom.binding(b)), flows[a][b], photons);
            }
        }
    }

    private static void bin(double energy, double[] byCase, double[][] photons) {
        for (int i = 0; i < byCase.length; i++) {
            Conductances.addLine(energy, byCase[i], photons[i]);
        }
    }

    /** Keeps four digits, and nothing below 1e-14, so that the file compresses. */
    private static double[] stored(double[] photons, double scale) {
        return Arrays.stream(photons)
                .map(count -> scale * count)
                .map(count -> Math.abs(count) < 1e-14
                        ? 0
                        : Math.scalb(
                                Math.rint(Math.scalb(count, 12 - Math.getExponent(count))),
                                Math.getExponent(count) - 12))
                .toArray();
    }
}
