package org.heatprint.recombination;

import java.util.List;
import org.heatprint.api.Citation;
import org.heatprint.api.DepositedPower;
import org.heatprint.api.Descriptor;
import org.heatprint.api.Inputs;
import org.heatprint.api.Node;
import org.heatprint.api.Parameters;
import org.heatprint.api.Product;
import org.heatprint.api.Products;
import org.heatprint.api.ThermalHistory;
import org.osgi.service.component.annotations.Component;

/** The thermal history with no injection. */
@Component(service = Node.class)
public final class BaselineHistoryNode implements Node<ThermalHistory> {
    @Override
    public Descriptor descriptor() {
        return new Descriptor("baseline-history", "x_e and T_m with no injection", Citation.NONE, List.of())
                .needing(Products.RECOMBINATION);
    }

    @Override
    public Product<ThermalHistory> product() {
        return Products.BASELINE_HISTORY;
    }

    @Override
    public ThermalHistory bind(Parameters p, Inputs inputs) {
        return inputs.get(Products.RECOMBINATION).solve(DepositedPower.NONE);
    }
}
