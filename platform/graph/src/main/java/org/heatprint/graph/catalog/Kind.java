package org.heatprint.graph.catalog;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.heatprint.api.BranchingModel;
import org.heatprint.api.DepositionModel;
import org.heatprint.api.DetectorModel;
import org.heatprint.api.ForegroundModel;
import org.heatprint.api.InjectionModel;
import org.heatprint.api.Node;
import org.heatprint.api.PhotonHeatingModel;
import org.heatprint.api.PhotonSourceModel;
import org.heatprint.api.PrimordialModel;
import org.heatprint.api.Product;
import org.heatprint.api.Products;
import org.heatprint.api.RecombinationModel;
import org.heatprint.api.SignalModel;
import org.jspecify.annotations.Nullable;

/** The sorts of thing that a bundle can provide. */
public enum Kind {
    INJECTION("injection", InjectionModel.class, Products.INJECTIONS),
    PHOTON_HEATING("photon-heating", PhotonHeatingModel.class, Products.PHOTON_HEATING),
    PHOTON_SOURCE("photon-source", PhotonSourceModel.class, Products.PHOTON_SOURCES),
    SIGNAL("signal", SignalModel.class, Products.SIGNALS),
    PRIMORDIAL("primordial", PrimordialModel.class, Products.PRIMORDIAL),
    RECOMBINATION("recombination", RecombinationModel.class, Products.RECOMBINATION),
    DEPOSITION("deposition", DepositionModel.class, null),
    BRANCHING("branching", BranchingModel.class, Products.BRANCHING),
    DETECTOR("detector", DetectorModel.class, Products.DETECTOR),
    FOREGROUND("foreground", ForegroundModel.class, null),
    NODE("node", Node.class, null);

    /** The kinds of which a scenario chooses one provider, in a section of that name. */
    public static final List<Kind> SLOTS = List.of(PRIMORDIAL, RECOMBINATION, DEPOSITION, BRANCHING, DETECTOR);

    private final String id;
    private final Class<?> service;
    private final @Nullable Product<?> product;

    Kind(String id, Class<?> service, @Nullable Product<?> product) {
        this.id = id;
        this.service = service;
        this.product = product;
    }

    public static Optional<Kind> named(String id) {
        return Stream.of(values()).filter(kind -> kind.id.equals(id)).findFirst();
    }

    /** The kind whose chosen providers make up a product. */
    public static Optional<Kind> behind(Product<?> product) {
        for (Kind kind : values()) {
            if (product.equals(kind.product)) {
                return Optional.of(kind);
            }
        }
        return Optional.empty();
    }

    /** The interface that its providers implement. */
    public Class<?> service() {
        return service;
    }

    public boolean isSource() {
        return this != NODE && this != FOREGROUND && !SLOTS.contains(this);
    }

    /** Providers clash if they have one id in one namespace. All sources share theirs. */
    public String namespace() {
        return isSource() ? "source" : id;
    }

    @Override
    public String toString() {
        return id;
    }
}
