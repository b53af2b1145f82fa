package org.heatprint.thermalization;

import static org.heatprint.api.Constants.BOLTZMANN;

import java.util.function.DoubleUnaryOperator;
import org.heatprint.api.Background;
import org.heatprint.api.PhotonSource;
import org.heatprint.api.PlasmaState;
import org.heatprint.api.ThermalHistory;
import org.heatprint.numerics.GaussRule;
import org.heatprint.numerics.Grids;

/** Puts a source's photons on the grid. What has been added waits in {@link #photons} until the solver takes it. */
final class PhotonSupply {
    /** A line moves through the cells as the CMB cools. It is laid down in pieces this much smaller than a cell. */
    private static final int PIECES_PER_CELL = 12;

    private static final int LEAST_PIECES = 4;

    /** For each cell, ∫ x² Δn dx. */
    final double[] photons;
    /** Δρ/ρ of photons that lie beyond the grid, and act as heat. */
    double heat;

    private final FrequencyGrid grid;
    private final Background background;
    private final ThermalHistory history;
    private final PlasmaState plasma;

    PhotonSupply(FrequencyGrid grid, Background background, ThermalHistory history) {
        this.grid = grid;
        this.background = background;
        this.history = history;
        this.plasma = new PlasmaState(background);
        this.photons = new double[grid.cells];
    }

    /** Adds a pulse or a flash. */
    void addAtOnce(PhotonSource part) {
        if (part instanceof PhotonSource.Pulse pulse) {
            addAt(pulse.x(), pulse.photons() * FrequencyGrid.BLACKBODY_PHOTONS);
        } else if (part instanceof PhotonSource.Flash flash) {
            addSpectrum(flash.occupation(), 1);
        }
    }

    /** Adds what a line or a continuum emits between two values of ln(1+z). */
    void addBetween(PhotonSource part, double low, double high) {
        if (part instanceof PhotonSource.Line line) {
            double xToday = line.energy() / (BOLTZMANN * background.cosmology().cmbTemperature());
            int pieces = LEAST_PIECES
                    + PIECES_PER_CELL
                            * (Grids.cell(grid.x, xToday * Math.exp(-low))
                                    - Grids.cell(grid.x, xToday * Math.exp(-high)));
            for (int i = 0; i < pieces; i++) {
                double z = Math.exp(low + (high - low) * (i + 0.5) / pieces) - 1;
                double x = xToday / (1 + z);
                double energy = line.rate().applyAsDouble(plasma.at(z, history))
                        * line.energy()
                        * (high - low)
                        / (pieces * plasma.hubble() * background.photonEnergyDensity(z));
                addAt(x, energy * FrequencyGrid.BLACKBODY_ENERGY / x);
            }
        } else if (part instanceof PhotonSource.Continuum continuum) {
            GaussRule rule = GaussRule.of(2);
            for (int i = 0; i < rule.size(); i++) {
                plasma.at(Math.exp(low + (high - low) * rule.node(i)) - 1, history);
                addSpectrum(
                        x -> continuum.emissivity().rate(x, plasma), rule.weight(i) * (high - low) / plasma.hubble());
            }
        }
    }

    /** Shares photons between the two nearest cells, which keeps both their number and their energy. */
    private void addAt(double x, double number) {
        if (x < grid.x[0] || x > grid.x[grid.cells - 1]) {
            heat += number * x / FrequencyGrid.BLACKBODY_ENERGY;
            return;
        }
        int cell = Grids.cell(grid.x, x);
        double upper = (x - grid.x[cell]) / (grid.x[cell + 1] - grid.x[cell]);
        photons[cell] += number * (1 - upper);
        photons[cell + 1] += number * upper;
    }

    private void addSpectrum(DoubleUnaryOperator occupation, double factor) {
        for (int i = 0; i < grid.cells; i++) {
            photons[i] += factor * occupation.applyAsDouble(grid.x[i]) * grid.x[i] * grid.x[i] * grid.width[i];
        }
    }
}
