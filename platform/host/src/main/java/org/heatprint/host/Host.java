package org.heatprint.host;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.heatprint.api.Model;
import org.heatprint.graph.Evaluator;
import org.heatprint.graph.catalog.Catalog;
import org.heatprint.graph.catalog.Provider;

/** The running platform: Felix with the installed bundles, and the cache of products. */
public final class Host implements AutoCloseable {
    /** The version of the package {@code org.heatprint.api}. The API's other packages each have their own. */
    public static final String API_VERSION =
            ApiPackages.INSTALLED.version(Model.class.getPackageName()).orElseThrow();

    private final BuiltIns builtIns;
    private final Evaluator evaluator =
            new Evaluator(Math.min(Runtime.getRuntime().maxMemory() / 8, 256L << 20));
    private final Path home;
    private final Catalog installed;

    /** Starts the bundles of an installation. */
    public Host(Path home) {
        this(home, List.of());
    }

    /** {@code own} are the providers that the platform itself brings. */
    public Host(Path home, List<Provider> own) {
        this.home = home;
        builtIns = new BuiltIns(home.resolve("bundles"));
        installed = builtIns.catalog(own);
    }

    /** The installed providers together with those of a plugin folder. Call it once. */
    public LiveCatalog open(Path plugins, Duration timeLimit) {
        return new LiveCatalog(
                builtIns::context,
                installed,
                new LiveCatalog.Options(plugins, home.resolve("lib"), timeLimit),
                evaluator);
    }

    public Evaluator evaluator() {
        return evaluator;
    }

    /** Removes its temporary files, for a process that is about to end. */
    public void discard() {
        builtIns.end().ifPresent(Container::discard);
    }

    @Override
    public void close() {
        builtIns.end().ifPresent(Container::close);
    }
}
