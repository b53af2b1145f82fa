package org.heatprint.multilevel.atomic;

import java.util.List;
import org.heatprint.numerics.Grids;

/**
 * The net photons that an atom's cascade emits in every line and continuum, per electron that flows through it. These
 * are the effective conductances of Ali-Haïmoud 2013, summed into bins of photon energy. They depend on temperatures
 * alone, and so serve every cosmology. Beyond the table, T_γ from 45 K to 18 000 K and T_m/T_γ from 0.14 to 400, its
 * edge is held.
 */
public final class Conductances {
    /** He II's energies over hydrogen's: Z², and the larger reduced mass. */
    public static final double HELIUM_ION_SCALE = 4.00163;

    /** How many bins higher He II's lines lie than hydrogen's. */
    public static final int HELIUM_ION_SHIFT = 70;

    /** The width of a bin in ln ν. */
    public static final double STEP = Math.log(HELIUM_ION_SCALE) / HELIUM_ION_SHIFT;

    /** The logarithm of the first bin's energy in Rydbergs. */
    public static final double LOWEST = -13;

    public static final int BINS = 680;

    static final LogAxis RADIATION = new LogAxis(3.8, 0.3, 21);

    /** ln(T_m/T_γ). */
    static final double[] LOG_RATIOS = {-2, -0.7, -0.2, 0, 0.2, 0.7, 1.5, 2.5, 4, 6};

    private final List<double[]> rows;
    private final int cases;

    private Conductances(List<double[]> rows) {
        this.rows = rows;
        cases = rows.size() / RADIATION.size();
    }

    public static Conductances hydrogen() {
        return Stored.HYDROGEN;
    }

    public static Conductances neutralHelium() {
        return Stored.HELIUM;
    }

    /** Adds the photons of electrons that pass from the continuum to the interface states. */
    public void addCaptures(double electrons, double matterTemperature, double radiationTemperature, double[] photons) {
        double logRatio = Math.log(matterTemperature / radiationTemperature);
        int cell = Grids.cell(LOG_RATIOS, logRatio);
        double share = (logRatio - LOG_RATIOS[cell]) / (LOG_RATIOS[cell + 1] - LOG_RATIOS[cell]);
        share = Math.max(0, Math.min(share, 1));
        add(cell, (1 - share) * electrons, radiationTemperature, photons);
        add(cell + 1, share * electrons, radiationTemperature, photons);
    }

    /**
     * Adds the photons of electrons that leave an interface state, other than the first, for the continuum or for
     * another such state. Most are absorbed, and count as negative.
     */
    public void addDepartures(int state, double electrons, double radiationTemperature, double[] photons) {
        add(LOG_RATIOS.length + state - 1, electrons, radiationTemperature, photons);
    }

    /** Shares photons of one energy, in Rydbergs, between the two nearest bins. Those beyond the bins are dropped. */
    public static void addLine(double energy, double count, double[] photons) {
        double position = (Math.log(energy) - LOWEST) / STEP;
        int bin = (int) position;
        if (position >= 0 && bin + 1 < photons.length) {
            photons[bin] += (bin + 1 - position) * count;
            photons[bin + 1] += (position - bin) * count;
        }
    }

    private void add(int column, double electrons, double radiationTemperature, double[] photons) {
        double position = Math.max(0, Math.min(RADIATION.position(radiationTemperature), RADIATION.size() - 1));
        int first = RADIATION.stencil(position);
        for (int i = 0; i < 4; i++) {
            double weight =
                    LogAxis.cubic(i == 0 ? 1 : 0, i == 1 ? 1 : 0, i == 2 ? 1 : 0, i == 3 ? 1 : 0, position - first);
            double[] row = rows.get((first + i) * cases + column);
            for (int bin = 0; bin < BINS; bin++) {
                photons[bin] += weight * electrons * row[bin];
            }
        }
    }

    /** Read at first use. */
    private static final class Stored {
        static final Conductances HYDROGEN = new Conductances(TableFile.read("hydrogen-lines"));
        static final Conductances HELIUM = new Conductances(TableFile.read("helium-lines"));
    }
}
