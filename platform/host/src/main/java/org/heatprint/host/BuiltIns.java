package org.heatprint.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.heatprint.api.ComputationException;
import org.heatprint.api.Location;
import org.heatprint.graph.catalog.Catalog;
import org.heatprint.graph.catalog.Origin;
import org.heatprint.graph.catalog.Problem;
import org.heatprint.graph.catalog.Provider;
import org.heatprint.host.connect.ClassPathBundle;
import org.heatprint.internal.formats.ScenarioFormat;
import org.heatprint.scenario.TextFile;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.connect.ConnectContent;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.component.ComponentConstants;

/**
 * The bundles of the installation, and their framework. One that fails to start takes away its own providers and no
 * others. While all are {@linkplain ClassPathBundle on the class path}, Felix starts with the first drop-in bundle.
 */
public final class BuiltIns {
    private final List<Path> jars;
    private final List<ClassPathBundle> onClassPath;
    private final List<Problem> problems = new ArrayList<>();
    private final Map<Path, Bundle> started = new LinkedHashMap<>();
    private @Nullable Container container;
    private boolean ended;

    BuiltIns(Path folder) {
        jars = jars(folder);
        onClassPath = ClassPathBundle.allOrNone(
                jars, name -> ApiPackages.INSTALLED.version(name).isPresent());
    }

    /** Their providers, after the platform's {@code own}. Call it once. */
    Catalog catalog(List<Provider> own) {
        Map<Path, BundleScan> scans = new LinkedHashMap<>();
        for (ClassPathBundle bundle : onClassPath) {
            String components = bundle.header(ComponentConstants.SERVICE_COMPONENT);
            if (!components.isEmpty()) {
                Origin origin = origin(
                        bundle.path(),
                        bundle.header(Constants.BUNDLE_SYMBOLICNAME),
                        bundle.header(Constants.BUNDLE_VERSION));
                scans.put(bundle.path(), BundleScan.ofPlain(components, ClassLoader.getSystemClassLoader(), origin));
            }
        }
        if (onClassPath.isEmpty()) {
            BundleContext context = context();
            started.forEach((jar, bundle) -> {
                if (bundle.getHeaders("").get(ComponentConstants.SERVICE_COMPONENT) != null) {
                    Origin origin = origin(
                            jar, bundle.getSymbolicName(), bundle.getVersion().toString());
                    scans.put(jar, BundleScan.of(context, bundle, origin));
                }
            });
        }
        List<Provider> providers = new ArrayList<>(own);
        List<ScenarioFormat> formats = new ArrayList<>();
        scans.forEach((jar, scan) -> {
            providers.addAll(scan.providers());
            formats.addAll(scan.formats());
            scan.failures().forEach(failure -> problems.add(new Problem(jar.toString(), failure)));
        });
        return new Catalog(providers, problems, Map.of(), formats);
    }

    /** The bytes are read now, so that the hash is that of the code in service. */
    private static Origin origin(Path jar, String name, String version) {
        byte[] bytes = TextFile.bytes(jar, PluginLoader.MAX_BYTES, new Location(jar.toString(), 0));
        Map<Path, String> hashed = new ConcurrentHashMap<>();
        return Origin.builtIn(
                name, version, () -> hashed.computeIfAbsent(jar, same -> TextFile.sha256(bytes)), jar.toString());
    }

    /** Starts Felix with all the bundles, unless it runs. A drop-in may refer to any built-in service. */
    synchronized BundleContext context() {
        if (ended) {
            throw new CancellationException();
        }
        if (container == null) {
            Map<String, ConnectContent> connected = new HashMap<>();
            onClassPath.forEach(bundle -> connected.put(location(bundle.path()), bundle));
            container = new Container(connected);
            startAll(container.context());
        }
        return container.context();
    }

    private void startAll(BundleContext context) {
        for (Path jar : jars) {
            try {
                started.put(jar, context.installBundle(location(jar)));
            } catch (BundleException e) {
                problems.add(
                        new Problem(jar.toString(), "It is not a whole jar file. Build or install Heatprint again."));
            }
        }
        context.getBundle(0).adapt(FrameworkWiring.class).resolveBundles(started.values());
        started.entrySet().removeIf(installed -> {
            Optional<String> failure = start(installed.getValue());
            failure.ifPresent(why -> problems.add(new Problem(installed.getKey().toString(), why)));
            return failure.isPresent();
        });
    }

    /** Any other jar is read in place, since an installation's jars do not change under it. */
    private String location(Path jar) {
        return (onClassPath.stream().anyMatch(bundle -> bundle.path().equals(jar)) ? "class-path:" : "reference:")
                + jar.toUri();
    }

    /** Gives the framework, if it was started, to be ended. None starts afterwards. */
    synchronized Optional<Container> end() {
        ended = true;
        return Optional.ofNullable(container);
    }

    /** Returns why it failed, if it did. */
    private static Optional<String> start(Bundle bundle) {
        try {
            bundle.start();
            return Optional.empty();
        } catch (BundleException e) {
            return Optional.of(StartFailure.explain(e));
        }
    }

    /** The jars in one of the installation's folders, by name. */
    public static List<Path> jars(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new ComputationException(
                    "The installation has no readable folder " + folder + ". Build or install Heatprint again.", e);
        }
    }
}
