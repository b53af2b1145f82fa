package org.heatprint.host;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.heatprint.graph.Catalog;
import org.heatprint.graph.Evaluator;

/** The running platform: Felix with the installed bundles, and the cache of products. */
public final class Host implements AutoCloseable {
    /** The version of the packages that plugins import. */
    public static final String API_VERSION = "1.0.0";

    static final int MAX_JAR_BYTES = 128 << 20;

    private final Container container = new Container();
    private final Evaluator evaluator =
            new Evaluator(Math.min(Runtime.getRuntime().maxMemory() / 8, 256L << 20));
    private final Catalog catalog;

    /** Starts the bundles of an installation. */
    public Host(Path home) {
        BuiltIns builtIns = BuiltIns.start(container.context(), home.resolve("bundles"));
        catalog = new Catalog(builtIns.providers(), builtIns.problems(), Map.of());
    }

    /** Does some work on the providers installed now. */
    public <R> R withCatalog(Function<Catalog, R> work) {
        return work.apply(catalog);
    }

    public Evaluator evaluator() {
        return evaluator;
    }

    /** Removes its temporary files, for a process that is about to end. */
    public void discard() {
        container.discard();
    }

    @Override
    public void close() {
        container.close();
    }
}
