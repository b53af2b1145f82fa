package org.heatprint.host;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.heatprint.api.ComputationException;
import org.heatprint.api.InputException;
import org.heatprint.api.Location;
import org.heatprint.graph.Supervisor;
import org.heatprint.graph.catalog.Catalog;
import org.heatprint.graph.catalog.Origin;
import org.heatprint.graph.catalog.Provider;
import org.heatprint.host.exit.ExitWeaver;
import org.heatprint.host.python.PythonFile;
import org.heatprint.host.yaml.YamlPlugin;
import org.heatprint.scenario.TextFile;
import org.heatprint.scenario.TreeReader;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.hooks.weaving.WeavingHook;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Installs a jar, or a Java, Python or YAML file. A new version is installed beside the old one and never over it, so
 * that the old one can go on loading its classes, and stays in service if the new one is broken. For one thread.
 */
final class PluginLoader {
    static final int MAX_BYTES = 128 << 20;

    /** Starting a bundle is partly the framework's work, which a very short time limit must not count against it. */
    private static final Duration LEAST_TIME_TO_START = Duration.ofSeconds(3);

    /** To import SciPy from a cold network disk can take this long. */
    private static final Duration LEAST_TIME_TO_IMPORT = Duration.ofSeconds(10);

    private static final String LOCATION = "heatprint-plugin:";

    private final Supplier<BundleContext> framework;
    private final Catalog builtIns;
    private final CompiledPlugins compiled;
    private final Path pythonPackage;
    private final Set<PythonFile> pythons = ConcurrentHashMap.newKeySet();
    private final Duration timeLimit;
    private final Isolation isolation = new Isolation();
    private final FullHeap heap;
    private long installed;
    private volatile @Nullable BundleContext started;

    PluginLoader(
            Supplier<BundleContext> framework,
            Catalog builtIns,
            CompiledPlugins compiled,
            LiveCatalog.Options options,
            FullHeap heap) {
        this.heap = heap;
        this.framework = framework;
        this.builtIns = builtIns;
        this.compiled = compiled;
        this.timeLimit = options.timeLimit();
        this.pythonPackage = options.libraries().resolveSibling("python");
    }

    /** A process without a drop-in bundle pays nothing for the framework, or for its hooks. */
    private BundleContext context() {
        BundleContext context = started;
        if (context == null) {
            context = framework.get();
            context.registerService(ResolverHookFactory.class, isolation, null);
            context.registerService(WeavingHook.class, new ExitWeaver(LOCATION), null);
            started = context;
        }
        return context;
    }

    static boolean canLoad(Path file) {
        return String.valueOf(file.getFileName()).matches("(?i)[^.#~].*\\.(jar|java|py|ya?ml)");
    }

    static boolean isDropIn(Bundle bundle) {
        return bundle.getLocation().startsWith(LOCATION);
    }

    static boolean hasEnding(Path file, String ending) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }

    static byte[] read(Path file) {
        return TextFile.bytes(
                file, hasEnding(file, ".jar") ? MAX_BYTES : TreeReader.MAX_BYTES, new Location(file.toString(), 0));
    }

    /**
     * Installs a file's bytes, whole or not at all.
     *
     * @throws InputException with what its author must mend
     */
    Plugin load(Path file, byte[] bytes, Consumer<Path> touched) {
        try {
            if (hasEnding(file, ".jar") || hasEnding(file, ".java")) {
                return install(
                        file,
                        hasEnding(file, ".jar") ? bytes : compiled.bundle(TextFile.of(file, bytes)),
                        TextFile.sha256(bytes));
            }
            if (hasEnding(file, ".py")) {
                return python(TextFile.of(file, bytes), touched);
            }
            Provider provider = YamlPlugin.read(TextFile.of(file, bytes), builtIns, touched);
            return new Plugin(provider.origin(), List.of(provider), null);
        } catch (InputException fault) {
            throw fault.at(new Location(file.toString(), 0));
        } catch (RuntimeException | LinkageError | VirtualMachineError e) {
            throw new InputException(
                    new Location(file.toString(), 0),
                    e instanceof ComputationException ? String.valueOf(e.getMessage()) : "It cannot be loaded: " + e,
                    "");
        }
    }

    /** A file without a model is a helper or a script. It is not run, and provides nothing. */
    private Plugin python(TextFile file, Consumer<Path> touched) {
        if (!PythonFile.hasModel(file)) {
            return new Plugin(new Origin("", "", file.sha256(), file.path().toString(), false), List.of(), null);
        }
        PythonFile python =
                new PythonFile(file, pythonPackage, Collections.max(List.of(timeLimit, LEAST_TIME_TO_IMPORT)), touched);
        pythons.add(python);
        return new Plugin(python.origin(), python.providers(), null, python);
    }

    private Plugin install(Path file, byte[] jar, String sha256) {
        Bundle bundle = unpack(jar);
        try {
            if (bundle.getSymbolicName() == null) {
                throw new InputException(
                        "This is a plain jar, and not a bundle: its manifest has no Bundle-SymbolicName.",
                        "Build it as the project from 'heatprint new --form maven' does.");
            }
            Origin origin = new Origin(
                    bundle.getSymbolicName(), bundle.getVersion().toString(), sha256, file.toString(), false);
            DropIns.add(bundle, origin);
            heap.keepReserve();
            BundleScan scan = Supervisor.run(
                    timeLimit.compareTo(LEAST_TIME_TO_START) < 0 ? LEAST_TIME_TO_START : timeLimit,
                    origin,
                    () -> start(bundle, origin));
            origin.refusal().ifPresent(why -> {
                throw new InputException(why, "");
            });
            if (!scan.failures().isEmpty()) {
                throw new InputException(String.join("\n", scan.failures()), "");
            }
            boolean library = bundle.getHeaders("").get("Export-Package") != null
                    && bundle.getHeaders("").get("Service-Component") == null;
            if (scan.providers().isEmpty() && !library) {
                throw new InputException(
                        "It provides no model.",
                        "Its public class needs a line such as @Component(service = InjectionModel.class),"
                                + " and a jar must not hold a copy of the API.");
            }
            return new Plugin(origin, scan.providers(), bundle);
        } catch (RuntimeException | Error e) {
            if (e instanceof OutOfMemoryError) {
                heap.releaseReserve();
            }
            // On another thread, since a bundle that hangs as it starts still holds its lock.
            isolation.setHidden(bundle, true);
            inBackground(() -> uninstall(bundle));
            throw e;
        }
    }

    private Bundle unpack(byte[] jar) {
        try {
            if (isWholeJar(jar)) {
                return context().installBundle(LOCATION + ++installed, new ByteArrayInputStream(jar));
            }
        } catch (BundleException e) {
            if (!(BundleScan.rootCause(e) instanceof ZipException)) {
                throw new InputException(
                        "It cannot be installed: " + BundleScan.rootCause(e).getMessage(), "");
            }
        }
        throw new InputException(
                "It is not a whole jar file: it is corrupt, or still being copied.",
                "Copy it again; it is loaded once it is complete.");
    }

    private BundleScan start(Bundle bundle, Origin origin) {
        try {
            bundle.start();
        } catch (BundleException e) {
            throw new InputException(StartFailure.explain(e), "");
        }
        return BundleScan.of(context(), bundle, origin);
    }

    /** Reads every entry, which checks its CRC, and looks for the record that ends a zip file. */
    static boolean isWholeJar(byte[] jar) {
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(jar))) {
            int entries = 0;
            for (; zip.getNextEntry() != null; entries++) {
                zip.transferTo(OutputStream.nullOutputStream());
            }
            int tail = Math.max(0, jar.length - (1 << 16));
            return entries > 0
                    && new String(jar, tail, jar.length - tail, StandardCharsets.ISO_8859_1).contains("PK\5\6");
        } catch (IOException | IllegalArgumentException broken) {
            return false;
        }
    }

    void setHidden(Plugin plugin, boolean hide) {
        if (plugin.bundle() != null) {
            isolation.setHidden(plugin.bundle(), hide);
        }
    }

    /** The other drop-in bundles whose classes a plugin uses. */
    static Set<Bundle> suppliers(Plugin plugin) {
        BundleWiring wiring = plugin.bundle() == null ? null : plugin.bundle().adapt(BundleWiring.class);
        return wiring == null
                ? Set.of()
                : wiring.getRequiredWires(null).stream()
                        .map(wire -> wire.getProvider().getBundle())
                        .filter(PluginLoader::isDropIn)
                        .collect(Collectors.toSet());
    }

    /** Takes a plugin out of the framework, so that its classes can be unloaded. A plugin's own stop code may hang. */
    void unload(Plugin plugin) {
        PythonFile python = plugin.python();
        if (python != null) {
            pythons.remove(python);
            python.close();
        }
        Bundle bundle = plugin.bundle();
        if (bundle != null) {
            inBackground(() -> uninstall(bundle));
        }
    }

    /** Forgets its bundles, which end with their framework. */
    void close() {
        pythons.forEach(PythonFile::close);
        try {
            Stream.ofNullable(started)
                    .flatMap(context -> Stream.of(context.getBundles()))
                    .forEach(DropIns::remove);
        } catch (IllegalStateException frameworkStopped) {
            return;
        }
    }

    static void inBackground(Runnable task) {
        Thread thread = new Thread(task, "heatprint-background");
        thread.setDaemon(true);
        thread.start();
    }

    private void uninstall(Bundle bundle) {
        try {
            bundle.uninstall();
            context().getBundle(0).adapt(FrameworkWiring.class).refreshBundles(List.of(bundle));
            isolation.setHidden(bundle, false);
        } catch (IllegalStateException frameworkStopped) {
            return;
        } catch (BundleException e) {
            System.err.println("warning: the old " + bundle.getSymbolicName() + " stays in memory: " + e.getMessage());
        } finally {
            DropIns.remove(bundle);
        }
    }
}
