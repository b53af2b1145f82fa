package org.heatprint.host;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.heatprint.api.ComputationException;
import org.heatprint.host.connect.Connector;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.connect.ConnectContent;
import org.osgi.framework.connect.ConnectFrameworkFactory;
import org.osgi.framework.launch.Framework;

/** A running OSGi framework, with a bundle cache that belongs to this process alone. */
final class Container implements AutoCloseable {
    /** Shared with the bundles from the class path, so that host and bundles see the same classes. */
    private static final String SHARED_PACKAGES = String.join(
            ",",
            ApiPackages.INSTALLED.exports(),
            "org.heatprint.host.exit",
            "org.osgi.service.component;version=1.5.1",
            "org.osgi.service.component.runtime;org.osgi.service.component.runtime.dto;version=1.5.0",
            "org.osgi.util.promise;version=1.3.0",
            "org.osgi.util.function;version=1.2.0");

    private final Path storage;
    private final Framework framework;

    /** A framework for providers, with the contents of the bundles that it does not load itself. */
    Container(Map<String, ConnectContent> connected) {
        this(SHARED_PACKAGES, Map.of(), connected);
    }

    /** {@code packages} are shared from the class path, and {@code settings} become framework properties. */
    Container(String packages, Map<String, String> settings, Map<String, ConnectContent> connected) {
        try {
            storage = Files.createTempDirectory("heatprint-");
            Map<String, String> properties = new HashMap<>(settings);
            properties.putAll(Map.of(
                    "org.osgi.framework.storage", storage.toString(),
                    "org.osgi.framework.system.packages.extra", packages,
                    "org.osgi.framework.bsnversion", "multiple",
                    "felix.log.level", "0",
                    "felix.cache.locking", "false",
                    "felix.service.urlhandlers", "false",
                    "felix.bootdelegation.implicit", "false",
                    "felix.resolver.parallelism", "1",
                    "ds.log.enabled", "false"));
            framework = ServiceLoader.load(ConnectFrameworkFactory.class, Container.class.getClassLoader())
                    .iterator()
                    .next()
                    .newFramework(properties, new Connector(connected));
            framework.start();
        } catch (IOException | BundleException e) {
            throw new ComputationException(
                    "Felix cannot start: " + e + ". It needs a folder for temporary files; TMPDIR sets one.", e);
        }
    }

    Path storage() {
        return storage;
    }

    BundleContext context() {
        return framework.getBundleContext();
    }

    /** Removes the cache. The framework holds nothing else that outlives the process, so it is not waited for. */
    void discard() {
        try (Stream<Path> files = Files.walk(storage)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException | UncheckedIOException alreadyGone) {
            return;
        }
    }

    @Override
    public void close() {
        try {
            framework.stop();
            framework.waitForStop(5000);
        } catch (BundleException e) {
            throw new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            discard();
        }
    }
}
