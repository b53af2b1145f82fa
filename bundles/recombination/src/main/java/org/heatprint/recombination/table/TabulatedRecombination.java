package org.heatprint.recombination.table;

import java.util.List;
import java.util.Optional;
import org.heatprint.api.Background;
import org.heatprint.api.Citation;
import org.heatprint.api.DepositedPower;
import org.heatprint.api.Descriptor;
import org.heatprint.api.Inputs;
import org.heatprint.api.Parameter;
import org.heatprint.api.Parameters;
import org.heatprint.api.Recombination;
import org.heatprint.api.RecombinationModel;
import org.heatprint.api.Table;
import org.heatprint.api.ThermalHistory;
import org.heatprint.api.report.Format;
import org.heatprint.numerics.Interpolant;
import org.heatprint.recombination.recfast.Recfast;
import org.osgi.service.component.annotations.Component;

/** x_e(z) and T_m(z) as another code computed them. The history is given, so injection cannot act back on it. */
@Component(service = RecombinationModel.class)
public final class TabulatedRecombination implements RecombinationModel {
    static final Parameter<Table> FILE =
            Parameter.table("file").summary("z, x_e and T_m, as CosmoRec, HyRec, CLASS or DarkHistory write them");
    static final Parameter<Integer> Z_COLUMN = column("z");
    static final Parameter<Integer> ELECTRON_COLUMN = column("x_e");
    static final Parameter<Integer> TEMPERATURE_COLUMN = column("T_m");
    static final Parameter<String> AXIS = Parameter.choice("axis", "auto", "z", "1+z")
            .summary("What the redshift's column holds; auto takes z unless the heading says 1+z or rs");
    static final Parameter<String> TEMPERATURE_UNIT =
            Parameter.choice("T_m_unit", "K", "eV").summary("The unit of T_m, where the header gives none");
    static final Parameter<String> REIONIZATION = Parameter.choice("reionization", "auto", "add", "included")
            .summary("Whether the cosmology's reionization is added; auto adds it unless the table ends reionized");

    /** Stars reionize the gas after this redshift. */
    static final double LATE = 50;

    /** In K. Above this Compton scattering holds T_m at T_γ. */
    private static final double COUPLED = 3000;

    private static Parameter<Integer> column(String name) {
        return Parameter.integer(name + "_column")
                .summary("Which column holds " + name + ", counted from 1; found from the header or layout if left out")
                .range(1, 1000)
                .optional();
    }

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                        "table",
                        "x_e(z) and T_m(z) from a file",
                        Citation.NONE,
                        List.of(
                                FILE,
                                Z_COLUMN,
                                ELECTRON_COLUMN,
                                TEMPERATURE_COLUMN,
                                AXIS,
                                TEMPERATURE_UNIT,
                                REIONIZATION))
                .valid("For the cosmology and the sources that the table was made with:"
                        + " injection cannot act back on it."
                        + " Beyond its ends it is joined to Recfast's history");
    }

    @Override
    public Recombination bind(Parameters p, Inputs inputs) {
        Background background = inputs.background();
        ThermalHistory computed = new Recfast().bind(Parameters.none(), inputs).solve(DepositedPower.NONE);
        HistoryFile file = new HistoryFile(p, inputs);
        Interpolant electrons = file.electrons();
        Optional<Interpolant> temperature = file.temperature();
        if (temperature.isEmpty()) {
            inputs.warn("The table has no T_m, so Recfast's is used, which knows nothing of the table's x_e.");
        }
        warnOfMismatch(electrons, temperature, computed, inputs);
        warnOfGaps(electrons, inputs);
        ThermalHistory history = new JoinedHistory(
                background, computed, electrons, temperature.orElse(null), includesStars(p, electrons, inputs));
        return power -> history;
    }

    private static boolean includesStars(Parameters p, Interpolant electrons, Inputs inputs) {
        double z = Math.expm1(electrons.first());
        double last = electrons.at(electrons.first());
        String end = "The table ends at z = " + Format.rounded(z) + " with x_e = " + Format.rounded(last);
        if (!p.get(REIONIZATION).equals("auto") || z > LATE) {
            return p.get(REIONIZATION).equals("included");
        }
        if (last > 0.5) {
            inputs.warn(end + ", so its own reionization is kept, and x_e does not follow z_reio or tau_reio."
                    + " Set reionization to included to accept that, or to add.");
        } else if (last > 0.02) {
            inputs.warn(end + ", and the cosmology's reionization is added to that."
                    + " If the table holds the first stars already, set reionization to included.");
        }
        return last > 0.5;
    }

    /**
     * Early on the gas is in equilibrium, so a table that starts far from the computed history has another cosmology.
     */
    private static void warnOfMismatch(
            Interpolant electrons, Optional<Interpolant> temperature, ThermalHistory computed, Inputs inputs) {
        double top = electrons.last();
        double z = Math.expm1(top);
        double photons = inputs.background().photonTemperature(z);
        // Codes differ by percents while an atom recombines; in between, x_e measures Y_He alone.
        double ratio = electrons.at(top) / computed.electronFraction(z);
        boolean onPlateau =
                Math.abs(computed.electronFraction(1.1 * z) / computed.electronFraction(0.9 * z) - 1) < 3e-3;
        if (Math.abs(ratio - 1) > (onPlateau ? 2e-3 : 0.05)) {
            inputs.warn("At z = " + Format.rounded(z) + ", where the table starts, its x_e is "
                    + Format.rounded(100 * Math.abs(ratio - 1)) + "% " + (ratio > 1 ? "above" : "below")
                    + " the computed one. Check that it has this scenario's Y_He and omega_b, or start it earlier.");
        }
        temperature
                .map(curve -> curve.at(top) / photons)
                .filter(share -> photons > COUPLED && Math.abs(share - 1) > 1e-3)
                .ifPresent(share -> inputs.warn("At z = " + Format.rounded(z) + " the table's T_m is "
                        + Format.rounded(100 * Math.abs(share - 1)) + "% off T_γ."
                        + " Check that it has this scenario's T_cmb, and whether it lists z or 1+z."));
    }

    private static void warnOfGaps(Interpolant electrons, Inputs inputs) {
        double[] nodes = electrons.nodes();
        for (int i = 1; i < nodes.length; i++) {
            if (nodes[i] - nodes[i - 1] > 0.1 && nodes[i] > Math.log(800) && nodes[i - 1] < Math.log(1500)) {
                inputs.warn("The table has no row between z = " + Format.rounded(Math.expm1(nodes[i - 1])) + " and "
                        + Format.rounded(Math.expm1(nodes[i])) + ". Recombination needs rows about 3% apart in z.");
                return;
            }
        }
    }
}
