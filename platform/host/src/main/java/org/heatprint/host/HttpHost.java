package org.heatprint.host;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import org.heatprint.api.ComputationException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/**
 * Felix's HTTP service on the loopback address, with the bundles of one folder. It has a framework of its own, so that
 * a plugin meets the same packages and services under the workbench as on the command line.
 */
public final class HttpHost {

    private static final String LOOPBACK = "127.0.0.1";
    private static final String RUNTIME = "org.osgi.service.servlet.runtime.HttpServiceRuntime";
    private static final String SHARED_PACKAGES = String.join(
            ",",
            ApiPackages.INSTALLED.exports(),
            "org.heatprint.graph;org.heatprint.graph.catalog;org.heatprint.host",
            "org.heatprint.scenario;org.heatprint.scenario.table",
            "org.heatprint.commands;org.heatprint.commands.request;org.heatprint.commands.serve",
            "org.heatprint.commands.run;org.heatprint.commands.catalog;org.heatprint.commands.write",
            "org.heatprint.commands.limit",
            "org.slf4j;version=2.0.17");

    private final Container container;

    /** Port 0 stands for any free one. */
    public HttpHost(int port) {
        container = new Container(
                SHARED_PACKAGES,
                Map.of(
                        "org.apache.felix.http.host", LOOPBACK,
                        "org.osgi.service.http.port", Integer.toString(port),
                        "org.apache.felix.http.timeout", "30000",
                        "org.apache.felix.http.jetty.threadpool.max", "64",
                        "org.apache.felix.http.jetty.acceptors", "1",
                        "org.apache.felix.http.jetty.selectors", "1",
                        "org.apache.felix.http.jetty.sendServerHeader", "false"),
                Map.of());
    }

    /** Whether this process could listen on a port now. */
    public static boolean isFree(int port) {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(LOOPBACK, port));
            return true;
        } catch (IOException taken) {
            return false;
        }
    }

    /** Starts those jars of the folder that are bundles, and returns the service that one of them publishes. */
    public <S> S start(Path folder, Class<S> service) {
        BundleContext context = container.context();
        try {
            List<Bundle> bundles = new ArrayList<>();
            for (Path jar : BuiltIns.jars(folder)) {
                if (isBundle(jar)) {
                    bundles.add(context.installBundle("reference:" + jar.toUri()));
                }
            }
            for (Bundle bundle : bundles) {
                bundle.start();
            }
        } catch (BundleException | IOException e) {
            throw new ComputationException(
                    "The workbench cannot start: " + e.getMessage() + " Build or install Heatprint again.", e);
        }
        ServiceReference<S> published = context.getServiceReference(service);
        if (published == null) {
            throw new ComputationException(folder + " lacks the workbench. Build or install Heatprint again.");
        }
        return context.getService(published);
    }

    private static boolean isBundle(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            return file.getManifest() != null
                    && file.getManifest().getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) != null;
        }
    }

    /** Where it listens, as {@code http://127.0.0.1:PORT/}. */
    public String address() {
        try {
            ServiceReference<?>[] runtimes = container.context().getAllServiceReferences(RUNTIME, null);
            if (runtimes != null
                    && runtimes[0].getProperty("osgi.http.endpoint") instanceof String[] endpoints
                    && endpoints.length == 1) {
                return endpoints[0];
            }
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
        throw new ComputationException("The HTTP service cannot listen on " + LOOPBACK + ". Try another --port.");
    }

    /** A new folder that only this user can enter, and that {@link #discard} removes. */
    public Path newFolder() {
        try {
            return Files.createTempDirectory(container.storage(), "files-");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Removes its temporary files, for a process that is about to end. */
    public void discard() {
        container.discard();
    }
}
