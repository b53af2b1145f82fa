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
    /** The read-outs are cut into this many blocks, which run side by side. */
    private static final int BLOCKS = 2;

    private static final int REDSHIFTS_PER_TASK = 32;

    private final Background background;
    private final FrequencyGrid grid;
    private final Timeline timeline;
    private final int[] readOuts;
    private final double[][] absorption;

    private AdjointSweep(Background background, ThermalHistory history, int refinement) {
        this.background = background;
        grid = new FrequencyGrid(CELLS * refinement);
        timeline = new Timeline(background, history, refinement);
        readOuts = IntStream.range(0, grid.cells)
                .filter(i ->
                        i % STRIDE == 0 && grid.x[i] > LOWEST_READ_OUT && grid.x[i] < ThermalResponse.HIGHEST_X + 3)
                .toArray();
        absorption = new double[timeline.redshifts.length][grid.cells];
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
        double[] survival = new double[redshifts.length];
        inputs.inParallel(BLOCKS + 1, task -> {
            if (task == BLOCKS) {
                sweepOne(survival);
            } else {
                sweepBlock(task * readOuts.length / BLOCKS, (task + 1) * readOuts.length / BLOCKS, phi);
            }
        });
        int last = timeline.comptonized;
        for (int n = last + 1; n < redshifts.length; n++) {
            LinearAlgebra.addScaled(survival[n] / survival[last], phi[last], phi[n]);
        }
        double[] x = IntStream.of(readOuts).mapToDouble(i -> grid.x[i]).toArray();
        return new ThermalResponse(background.cosmology().cmbTemperature(), x, Series.of(redshifts), phi);
    }

    private void sweepBlock(int from, int to, double[][] phi) {
        KompaneetsStep.Columns columns = new KompaneetsStep.Columns(grid.cells, to - from);
        for (int i = 0; i < grid.cells; i++) {
            for (int j = from; j < to; j++) {
                columns.phi[i][j - from] = readOut(readOuts[j], i);
            }
        }
        KompaneetsStep step = new KompaneetsStep(grid);
        double[] weights = new double[grid.cells];
        double[] response = new double[to - from];
        for (int n = 0; n <= timeline.comptonized; n++) {
            if (n > 0) {
                step.prepare(timeline.deltaY[n], absorption[n - 1], absorption[n]);
                step.advance(columns);
            }
            step.electronCoupling(absorption[n], weights);
            Arrays.fill(response, 0);
            for (int i = 0; i < grid.cells; i++) {
                LinearAlgebra.addScaled(FrequencyGrid.BLACKBODY_ENERGY * weights[i], columns.phi[i], response);
            }
            System.arraycopy(response, 0, phi[n], from, response.length);
        }
    }

    /** Follows the read-out at x = 1, where μ is large, to the highest redshift. */
    private void sweepOne(double[] response) {
        int cell = Grids.cell(grid.x, 1);
        double[] phi = new double[grid.cells];
        Arrays.setAll(phi, i -> readOut(cell, i));
        KompaneetsStep step = new KompaneetsStep(grid);
        double[] weights = new double[grid.cells];
        for (int n = 1; n < response.length; n++) {
            step.prepare(timeline.deltaY[n], absorption[n - 1], absorption[n]);
            step.advance(phi);
            if (n >= timeline.comptonized) {
                step.electronCoupling(absorption[n], weights);
                response[n] = LinearAlgebra.dot(weights, phi);
            }
        }
    }

    /** M⁻¹ times the unit vector of a cell, less its part along x: that part is steady, and reads the shift alone. */
    private double readOut(int cell, int i) {
        return (i == cell ? 1 / grid.mass[i] : 0) - grid.x[i] * grid.x[cell] / grid.shiftEnergy;
    }
}
