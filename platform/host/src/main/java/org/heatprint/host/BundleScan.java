package org.heatprint.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heatprint.api.Model;
import org.heatprint.graph.catalog.Kind;
import org.heatprint.graph.catalog.Origin;
import org.heatprint.graph.catalog.Provider;
import org.heatprint.internal.formats.ScenarioFormat;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/**
 * The providers that a started bundle has published, and what went wrong with the rest.
 *
 * @param failures in words for the plugin's author
 */
public record BundleScan(List<Provider> providers, List<ScenarioFormat> formats, List<String> failures) {

    /** Activates the bundle's components. A model counts under whichever of its interfaces it was published. */
    public static BundleScan of(BundleContext context, Bundle bundle, Origin origin) {
        BundleScan scan = new BundleScan(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        boolean complete = true;
        for (ServiceReference<?> reference :
                Objects.requireNonNullElse(bundle.getRegisteredServices(), new ServiceReference<?>[0])) {
            try {
                Object service = context.getService(reference);
                complete &= service != null;
                scan.add(service, origin);
            } catch (RuntimeException | LinkageError | StackOverflowError e) {
                scan.fail(String.valueOf(reference.getProperty("component.name")), e);
            }
        }
        if (!complete || !origin.isBuiltIn()) {
            scan.failures.addAll(componentFailures(context, bundle));
        }
        return scan;
    }

    /** Constructs the components of a plain bundle, which bnd lists by their classes. */
    public static BundleScan ofPlain(String components, ClassLoader classes, Origin origin) {
        BundleScan scan = new BundleScan(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (String file : components.split(",")) {
            String type = file.substring("OSGI-INF/".length(), file.length() - ".xml".length());
            try {
                scan.add(classes.loadClass(type).getConstructor().newInstance(), origin);
            } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
                scan.fail(type, e);
            }
        }
        return scan;
    }

    private void add(@Nullable Object service, Origin origin) {
        if (service instanceof ScenarioFormat format) {
            formats.add(format);
        }
        for (Kind kind : Kind.values()) {
            if (service instanceof Model<?> model && kind.service().isInstance(model)) {
                providers.add(new Provider(kind, model, origin));
            }
        }
    }

    private void fail(String component, Throwable thrown) {
        failures.add("The descriptor of " + component + " cannot be made: " + rootCause(thrown) + ".");
    }

    private static List<String> componentFailures(BundleContext context, Bundle bundle) {
        ServiceReference<ServiceComponentRuntime> reference =
                context.getServiceReference(ServiceComponentRuntime.class);
        if (reference == null) {
            return List.of("Declarative Services is not running, so no component can start. Build Heatprint again.");
        }
        ServiceComponentRuntime runtime = context.getService(reference);
        List<String> failures = new ArrayList<>();
        for (ComponentDescriptionDTO component : runtime.getComponentDescriptionDTOs(bundle)) {
            for (ComponentConfigurationDTO state : runtime.getComponentConfigurationDTOs(component)) {
                if (state.failure != null) {
                    String cause = state.failure
                            .lines()
                            .filter(line -> line.startsWith("Caused by: "))
                            .reduce((outer, inner) -> inner)
                            .map(line -> line.substring("Caused by: ".length()))
                            .orElse(state.failure.lines().findFirst().orElse(""));
                    failures.add(component.implementationClass + " failed as it started: " + cause
                            + ". Look at its constructor, static fields and activate method.");
                } else if (state.state == ComponentConfigurationDTO.UNSATISFIED_REFERENCE) {
                    failures.add(component.implementationClass + " waits for a service that nothing provides: "
                            + Stream.of(state.unsatisfiedReferences)
                                    .map(missing -> missing.name)
                                    .collect(Collectors.joining(", "))
                            + ".");
                }
            }
        }
        return failures;
    }

    static Throwable rootCause(Throwable thrown) {
        return thrown.getCause() == null ? thrown : rootCause(thrown.getCause());
    }
}
