package org.heatprint.thermalization;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.heatprint.api.Background;
import org.heatprint.api.Inputs;
import org.heatprint.api.Series;
import org.heatprint.api.ThermalHistory;
import org.heatprint.numerics.Grids;
import org.heatprint.numerics.LinearAlgebra;

/**
 * Finds the response to heat at every redshift in one pass. The operator is self-adjoint under M, so the vector that
 * reads out one frequency today can be carried <em>up</em> in redshift by the same steps; its product with k there is
 * G_th at that frequency and redshift. Once heat is Comptonized all read-outs are multiples of one, which goes on
 * alone.
 */
final class AdjointSweep {
    private static final int CELLS = 240;
    /** Every third cell is read out. */
    private static final int STRIDE = 3;
    /** The lowest x that any allowed channel and temperature can ask for is 1e-3. */
    private static final double LOWEST_READ_OUT = 5e-4;

    private static final int REDSHIFTS_PER_TASK = 32;

    private final Background background;
    private final FrequencyGrid grid;
    private final Timeline timeline;
    private final int[] readOuts;
    private final double[][] absorption;
    private final KompaneetsStep step;
    private final double[] weights;

    private AdjointSweep(Background background, ThermalHistory history, int refinement) {
        this.background = background;
        grid = new FrequencyGrid(CELLS * refinement);
        timeline = new Timeline(background, history, refinement);
        readOuts = IntStream.range(0, grid.cells)
                .filter(i ->
                        i % STRIDE == 0 && grid.x[i] > LOWEST_READ_OUT && grid.x[i] < ThermalResponse.HIGHEST_X + 3)
                .toArray();
        absorption = new double[timeline.redshifts.length][grid.cells];
        step = new KompaneetsStep(grid);
        weights = new double[grid.cells];
    }

    /** A {@code refinement} of 2 doubles the frequency cells, the read-outs and the redshift steps. */
    static ThermalResponse solve(Inputs inputs, ThermalHistory history, int refinement) {
        return new AdjointSweep(inputs.background(), history, refinement).run(inputs, history);
    }

    private ThermalResponse run(Inputs inputs, ThermalHistory history) {
        double[] redshifts = timeline.redshifts;
        Emission emission = new Emission(grid);
        inputs.inParallel((redshifts.length + REDSHIFTS_PER_TASK - 1) / REDSHIFTS_PER_TASK, task -> {
            for (int n = task * REDSHIFTS_PER_TASK;
                    n < Math.min((task + 1) * REDSHIFTS_PER_TASK, redshifts.length);
                    n++) {
                emission.absorption(background, redshifts[n], history.electronFraction(redshifts[n]), absorption[n]);
            }
        });

        double[][] phi = new double[redshifts.length][readOuts.length];
        followOne(sweepAll(phi), phi);
        double[] x = IntStream.of(readOuts).mapToDouble(i -> grid.x[i]).toArray();
        return new ThermalResponse(background.cosmology().cmbTemperature(), x, Series.of(redshifts), phi);
    }

    /**
     * Fills in φ until heat is Comptonized. Returns the read-out at x = 1 there, where μ is large. One long row of
     * columns is as quick as two halves on two threads, since a short loop is not vectorised whole.
     */
    private double[] sweepAll(double[][] phi) {
        KompaneetsStep.Columns columns = new KompaneetsStep.Columns(grid.cells, readOuts.length);
        for (int i = 0; i < grid.cells; i++) {
            startRow(i, columns.phi[i]);
        }
        for (int n = 0; n <= timeline.comptonized; n++) {
            if (n > 0) {
                step.prepare(timeline.deltaY[n], absorption[n - 1], absorption[n]);
                step.advance(columns);
            }
            step.electronCoupling(absorption[n], weights);
            columns.addProducts(FrequencyGrid.BLACKBODY_ENERGY, weights, phi[n]);
        }
        int column = (Grids.cell(grid.x, 1) - readOuts[0]) / STRIDE;
        return Arrays.stream(columns.phi).mapToDouble(row -> row[column]).toArray();
    }

    /** Fills in the rest of φ, which keeps its shape and falls as this one read-out does. */
    private void followOne(double[] readOut, double[][] phi) {
        int last = timeline.comptonized;
        double first = response(readOut, last);
        for (int n = last + 1; n < phi.length; n++) {
            step.prepare(timeline.deltaY[n], absorption[n - 1], absorption[n]);
            step.advance(readOut);
            LinearAlgebra.addScaled(response(readOut, n) / first, phi[last], phi[n]);
        }
    }

    private double response(double[] readOut, int n) {
        step.electronCoupling(absorption[n], weights);
        return LinearAlgebra.dot(weights, readOut);
    }

    /** A read-out is M⁻¹ times its unit vector, less the part along x, which is steady and reads the shift alone. */
    private void startRow(int i, double[] row) {
        for (int j = 0; j < row.length; j++) {
            int cell = readOuts[j];
            row[j] = (i == cell ? 1 / grid.mass[i] : 0) - grid.x[i] * grid.x[cell] / grid.shiftEnergy;
        }
    }
}
