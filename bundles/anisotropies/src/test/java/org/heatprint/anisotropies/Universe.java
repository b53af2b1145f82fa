package org.heatprint.anisotropies;

import org.heatprint.anisotropies.modes.Precision;
import org.heatprint.anisotropies.sight.TransferFunctions;
import org.heatprint.api.Background;
import org.heatprint.api.DepositedPower;
import org.heatprint.api.FixedInputs;
import org.heatprint.api.Inputs;
import org.heatprint.api.Parameters;
import org.heatprint.api.ThermalHistory;
import org.heatprint.background.CosmologyNode;
import org.heatprint.recombination.recfast.Recfast;

/** A cosmology with its standard history, for the solver's tests. */
public record Universe(Background background, ThermalHistory history) {
    public static final Universe STANDARD = of(Parameters.none());

    public static Universe of(Parameters cosmology) {
        Background background = CosmologyNode.background(cosmology);
        return new Universe(
                background,
                new Recfast().bind(Parameters.none(), Inputs.of(background)).solve(DepositedPower.NONE));
    }

    public FixedInputs inputs() {
        return Inputs.of(background);
    }

    public TransferFunctions transfer(int lMax, Precision precision) {
        return new TransferFunctions(background, history, lMax, precision, inputs());
    }
}
