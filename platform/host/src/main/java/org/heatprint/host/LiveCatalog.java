package org.heatprint.host;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heatprint.api.ComputationException;
import org.heatprint.api.InputException;
import org.heatprint.api.Location;
import org.heatprint.graph.Evaluator;
import org.heatprint.graph.Supervisor;
import org.heatprint.graph.catalog.Catalog;
import org.heatprint.graph.catalog.Origin;
import org.heatprint.graph.catalog.Provider;
import org.heatprint.host.python.ClientFunctions;
import org.osgi.framework.BundleContext;

/** The built-in providers and those of a plugin folder, kept in step with the disk, in any OSGi framework. */
public final class LiveCatalog implements AutoCloseable {
    private static final long POLL_MILLIS = 200;

    private final Catalog installed;
    private final CompiledPlugins compiled;
    private final PluginLoader loader;
    private final PluginFolder folder;
    private final Snapshots snapshots;
    private final FullHeap heap = new FullHeap();
    private final Consumer<Plugin> retire;
    /** All loading happens on this thread, so that cancelling a request never interrupts it. */
    private final ScheduledExecutorService loading = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "heatprint-plugins");
        thread.setDaemon(true);
        return thread;
    });

    private final Evaluator evaluator;
    private volatile UnaryOperator<Catalog> withGuests = UnaryOperator.identity();
    private volatile boolean refreshing;
    private volatile boolean loaded;
    private volatile boolean hasBundles;

    /**
     * Where plugins come from.
     *
     * @param folder it need not exist yet
     * @param libraries the folder with the API's jar, for compiling
     * @param timeLimit for a plugin to start
     */
    public record Options(Path folder, Path libraries, Duration timeLimit) {}

    /** The framework is asked for when a bundle comes. The evaluator is told to forget each plugin that is retired. */
    public LiveCatalog(Supplier<BundleContext> framework, Catalog installed, Options options, Evaluator evaluator) {
        this.installed = installed;
        this.evaluator = evaluator;
        compiled = new CompiledPlugins(options.libraries);
        PluginLoader pluginLoader = new PluginLoader(framework, installed, compiled, options, heap);
        loader = pluginLoader;
        folder = new PluginFolder(options.folder, loader);
        retire = plugin -> {
            evaluator.forget(plugin.origin());
            pluginLoader.unload(plugin);
        };
        snapshots = new Snapshots(installed, retire);
    }

    /**
     * Does some work on the providers that are on disk now. They stay in service for it, whatever changes meanwhile.
     */
    public <R> R use(Function<Catalog, R> work) {
        if (!loaded || folder.isStale() || refreshing) {
            await(this::refresh);
        }
        try {
            if (hasBundles) {
                heap.keepReserve();
            }
            return snapshots.use(work.compose(withGuests));
        } catch (OutOfMemoryError exhausted) {
            heap.releaseReserve();
            throw new ComputationException(heap.explain(this::evict).orElseThrow(() -> exhausted), exhausted);
        }
    }

    /** Puts a client's functions in every catalog for the length of some work. For one request at a time. */
    public <R> R hosting(ClientFunctions functions, Supplier<R> work) {
        withGuests = functions::join;
        try (functions) {
            return work.get();
        } finally {
            withGuests = UnaryOperator.identity();
            functions.origins().forEach(evaluator::forget);
        }
    }

    private void evict(Origin origin) {
        await(() -> {
            folder.evict(origin);
            publish();
            return true;
        });
    }

    /** Follows the folder in the background too, so that a change is ready by the next request. */
    public void watch() {
        // A task that throws is never run again. If this one fails, the next request meets the failure and reports it.
        loading.scheduleWithFixedDelay(
                () -> {
                    try {
                        if (folder.isStale()) {
                            new FutureTask<>(this::refresh).run();
                        }
                        compiled.warmUp();
                    } catch (OutOfMemoryError whileARequestFails) {
                        return;
                    }
                },
                0,
                POLL_MILLIS,
                TimeUnit.MILLISECONDS);
    }

    /** A number that grows whenever the catalog changes. */
    public long generation() {
        return snapshots.generation();
    }

    /**
     * Installs one file for the length of some work, in place of any plugin of the folder that has its ids. The work
     * is given that catalog, and the file's providers.
     */
    public <R> R withCandidate(Path file, BiFunction<Catalog, List<Provider>, R> work) {
        if (!PluginLoader.canLoad(file)) {
            throw new InputException(
                    new Location(file.toString(), 0),
                    "This is not a plugin file.",
                    "A plugin is a .jar, .java, .py or .yaml file; a Maven project's jar is under target/.");
        }
        return use(catalog -> {
            Plugin candidate = await(() -> {
                Plugin plugin = loader.load(file, PluginLoader.read(file), table -> {});
                loader.setHidden(plugin, true);
                return plugin;
            });
            try {
                Set<String> ids =
                        candidate.providers().stream().map(Provider::id).collect(Collectors.toSet());
                Stream<Provider> others = catalog.providers().stream()
                        .filter(other -> other.origin().isBuiltIn() || !ids.contains(other.id()));
                return work.apply(
                        new Catalog(
                                Stream.concat(others, candidate.providers().stream())
                                        .toList(),
                                List.of(),
                                Map.of()),
                        candidate.providers());
            } catch (OutOfMemoryError exhausted) {
                heap.releaseReserve();
                throw new ComputationException(heap.explain(origin -> {}).orElseThrow(() -> exhausted), exhausted);
            } finally {
                retire.accept(candidate);
            }
        });
    }

    private boolean refresh() throws InterruptedException {
        refreshing = true;
        try {
            boolean changed = folder.refresh();
            if (changed) {
                publish();
            }
            loaded = true;
            return changed;
        } finally {
            refreshing = false;
        }
    }

    private void publish() {
        List<Plugin> plugins = folder.inService();
        snapshots.publish(
                new Catalog(
                        Stream.concat(
                                        installed.providers().stream(),
                                        plugins.stream().flatMap(plugin -> plugin.providers().stream()))
                                .toList(),
                        Stream.concat(installed.problems().stream(), folder.problems().stream())
                                .toList(),
                        folder.notices(),
                        installed.formats()),
                plugins);
        hasBundles = plugins.stream().anyMatch(plugin -> plugin.bundle() != null);
    }

    private <T> T await(Callable<T> task) {
        return Supervisor.await(loading.submit(task));
    }

    @Override
    public void close() {
        loading.shutdownNow();
        loader.close();
    }
}
