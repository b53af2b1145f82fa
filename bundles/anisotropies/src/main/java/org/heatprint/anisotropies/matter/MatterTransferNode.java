package org.heatprint.anisotropies.matter;

import java.util.Arrays;
import java.util.List;
import org.heatprint.anisotropies.PrecisionNode;
import org.heatprint.anisotropies.modes.ModeBatch;
import org.heatprint.anisotropies.modes.ModeGrid;
import org.heatprint.anisotropies.modes.Observed;
import org.heatprint.anisotropies.modes.Precision;
import org.heatprint.anisotropies.modes.Timeline;
import org.heatprint.api.Citation;
import org.heatprint.api.Descriptor;
import org.heatprint.api.Inputs;
import org.heatprint.api.MatterPower;
import org.heatprint.api.Node;
import org.heatprint.api.Parameters;
import org.heatprint.api.Product;
import org.heatprint.api.Products;
import org.heatprint.internal.stages.MatterTransfer;
import org.heatprint.numerics.Grids;
import org.osgi.service.component.annotations.Component;

/** δ_m(k, z). It solves its own modes, which reach smaller scales than those of C_l, and needs no line of sight. */
@Component(service = Node.class)
public final class MatterTransferNode implements Node<MatterTransfer.Both> {
    /** In 1/Mpc, at precision 1. A mode's cost grows as k. */
    private static final double HIGHEST = 10;
    /** Beyond this kτ at last scattering, diffusion has erased the baryons' sound waves. */
    private static final double DAMPED = 130;
    /** Evenly in ln a, at precision 1. */
    private static final int TIMES = 64;

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                        "matter-transfer",
                        "The linear growth of the matter's density, under the scenario's injection",
                        new Citation("Ma & Bertschinger 1995", "astro-ph/9506072"),
                        List.of())
                .needing(Products.THERMAL_HISTORY, PrecisionNode.PRECISION)
                .valid("Scalar adiabatic modes in a flat universe with a cosmological constant");
    }

    @Override
    public Product<MatterTransfer.Both> product() {
        return MatterTransfer.PRODUCT;
    }

    @Override
    public MatterTransfer.Both bind(Parameters p, Inputs inputs) {
        Precision precision = inputs.get(PrecisionNode.PRECISION).forMatter();
        double highest = precision.level() * HIGHEST;
        Timeline timeline =
                new Timeline(inputs.background(), inputs.get(Products.THERMAL_HISTORY), 2 * highest, precision);
        double[] wavenumbers = ModeGrid.of(
                timeline,
                precision.level(),
                MatterPower.LOWEST_WAVENUMBER,
                DAMPED / timeline.lastScattering(),
                highest);
        double[] logScales = Grids.even(-Math.log1p(MatterPower.HIGHEST_REDSHIFT), 0, precision.more(TIMES));
        double[] logTimes = Arrays.stream(logScales)
                .map(logScale -> Math.log(timeline.time(Math.expm1(-logScale))))
                .toArray();
        double[][] total = new double[wavenumbers.length][logTimes.length];
        double[][] cold = new double[wavenumbers.length][logTimes.length];
        ModeBatch.forEach(wavenumbers, timeline, precision, inputs, (modes, first) -> {
            for (int j = 0; j < logTimes.length; j++) {
                modes.moveTo(logTimes[j]);
                for (int lane = 0; lane < modes.size(); lane++) {
                    Observed seen = modes.observe(lane);
                    total[first + lane][j] = seen.matter();
                    cold[first + lane][j] = seen.coldMatter();
                }
            }
        });
        return new MatterTransfer.Both(
                new MatterTransfer(wavenumbers, highest, logScales, total),
                new MatterTransfer(wavenumbers, highest, logScales, cold));
    }

    @Override
    public long bytes(MatterTransfer.Both transfer) {
        return 2 * transfer.total().bytes();
    }
}
