package org.heatprint.distortions.approximate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.heatprint.api.Background;
import org.heatprint.api.Branching;
import org.heatprint.api.BranchingModel;
import org.heatprint.api.Inputs;
import org.heatprint.api.Parameters;
import org.heatprint.background.CosmologyNode;
import org.junit.jupiter.api.Test;

class ApproximateSchemesTest {
    /** The cosmology for which the paper's formula gives z_th = 1.98e6. */
    private static final Background PIVOT =
            CosmologyNode.background(Parameters.of(CosmologyNode.Y_HE, 0.2466, CosmologyNode.OMEGA_B, 0.02225)
                    .with(CosmologyNode.T_CMB, 2.726));

    private static Branching bound(BranchingModel model) {
        return model.bind(Parameters.none(), Inputs.of(PIVOT));
    }

    @Test
    void allButSoftSoftConserveEnergy() {
        for (BranchingModel model : List.of(new SharpSharp(), new SharpSoft(), new SoftSoftConserving())) {
            Branching scheme = bound(model);
            for (double z = 1e3; z < 1e7; z *= 1.5) {
                // soft-soft-cons counts J_y (1 − f) twice, which peaks at 1.2e-4.
                assertEquals(1, scheme.y(z) + scheme.mu(z) + scheme.temperatureShift(z), 2e-4);
            }
        }
    }

    @Test
    void theFitsTurnWhereThePaperSays() {
        Branching soft = bound(new SoftSoft());
        assertEquals(0.5, soft.y(6e4 - 1), 1e-12);
        assertEquals(1 - Math.exp(-1), soft.mu(5.8e4 - 1), 2e-4); // the visibility there is 1 − 1.5e-4
        assertEquals(Math.exp(-1), soft.mu(1.98e6), 1e-9);
        assertEquals(1.98e6, bound(new SharpSharp()).edges().get(1), 1e-3);
    }
}
