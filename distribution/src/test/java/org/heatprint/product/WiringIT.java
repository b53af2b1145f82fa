package org.heatprint.product;

import static org.ops4j.pax.exam.CoreOptions.bundle;
import static org.ops4j.pax.exam.CoreOptions.frameworkProperty;
import static org.ops4j.pax.exam.CoreOptions.junitBundles;
import static org.ops4j.pax.exam.CoreOptions.systemPackages;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.heatprint.api.Distortion;
import org.heatprint.api.InputException;
import org.heatprint.api.Location;
import org.heatprint.api.Products;
import org.heatprint.api.Shape;
import org.heatprint.graph.Evaluator;
import org.heatprint.graph.Plan;
import org.heatprint.graph.Scenario;
import org.heatprint.graph.Workers;
import org.heatprint.graph.catalog.Catalog;
import org.heatprint.graph.catalog.Origin;
import org.heatprint.graph.catalog.Provider;
import org.heatprint.host.BundleScan;
import org.heatprint.host.LiveCatalog;
import org.heatprint.host.connect.ClassPathBundle;
import org.heatprint.scenario.ScenarioReader;
import org.heatprint.scenario.Tree;
import org.heatprint.scenario.TreeReader;
import org.heatprint.testing.ThirdParty;
import org.junit.Assert;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** The bundles in a Felix that Pax Exam starts, where each package must be imported and exported as declared. */
@RunWith(PaxExam.class)
public class WiringIT {
    @Inject
    private BundleContext context;

    @Configuration
    public Option[] installation() throws IOException {
        Path home = Path.of(System.getProperty("heatprint.home"));
        for (int version : new int[] {1, 2}) {
            Files.write(home.resolveSibling("third-" + version + ".jar"), ThirdParty.signalJar(version));
        }
        try (Stream<Path> jars = Stream.concat(Files.list(home.resolve("lib")), Files.list(home.resolve("bundles")))) {
            // Of the class path, the host and what it needs. The rest serves the commands, or only compiles plugins.
            Stream<Option> bundles = jars.filter(jar -> jar.getParent().endsWith("bundles")
                            || jar.getFileName()
                                    .toString()
                                    .matches("(heatprint-(api|graph|scenario|host)|jackson.*|snakeyaml|asm"
                                            + "|org\\.osgi\\.(service\\.component|util\\..*))-\\d.*\\.jar"))
                    .map(jar -> bundle(jar.toUri().toString()));
            Stream<Option> settings = Stream.of(
                    junitBundles(),
                    systemPackages("com.glaforge.i18n.io"), // its jar is no bundle
                    frameworkProperty("org.osgi.framework.bsnversion").value("multiple"));
            return Stream.concat(bundles, settings).toArray(Option[]::new);
        }
    }

    private Catalog catalog() {
        List<Provider> providers = new ArrayList<>();
        for (Bundle bundle : context.getBundles()) {
            if (bundle.getSymbolicName().startsWith("org.heatprint.")) {
                BundleScan scan = BundleScan.of(
                        context, bundle, new Origin(bundle.getSymbolicName(), "", "", bundle.getLocation(), true));
                Assert.assertEquals(List.of(), scan.failures());
                providers.addAll(scan.providers());
            }
        }
        return new Catalog(providers, List.of(), Map.of());
    }

    private double mu(String sources) {
        return distortion(catalog(), sources).amplitude(Shape.MU);
    }

    private static Distortion distortion(Catalog catalog, String sources) {
        Location here = new Location("test", 1);
        Tree.Mapping defaults = TreeReader.read(Path.of(System.getProperty("heatprint.home"), "defaults.yaml"), here)
                .mapping("");
        Scenario scenario = ScenarioReader.read(
                TreeReader.yaml("sources: " + sources, here, Path.of("")), List.of(), catalog, defaults, file -> {});
        return new Evaluator(1 << 24)
                .evaluate(
                        new Plan(catalog, scenario),
                        new Evaluator.Settings(new Workers(2), Duration.ofMinutes(1), step -> {}),
                        evaluation -> evaluation.get(Products.DISTORTION));
    }

    @Test
    public void declarativeServicesWireAWholeRun() {
        // CLASS 3.3.4 has 1.182e-8, from a table for a slightly different cosmology.
        Assert.assertEquals(1.182e-8, mu("[{model: dm-decay, lifetime: 1e8}]"), 0.01 * 1.182e-8);
    }

    @Test
    public void aStoppedBundleTakesOnlyItsOwnModelsAway() throws BundleException {
        double burst = mu("[burst]");
        Stream.of(context.getBundles())
                .filter(bundle -> bundle.getSymbolicName().equals("org.heatprint.dark-matter"))
                .findFirst()
                .orElseThrow()
                .stop();
        Assert.assertThrows(InputException.class, () -> mu("[dm-decay]"));
        Assert.assertEquals(burst, mu("[burst]"), 0);
    }

    /** The launcher does not start them, but constructs their components. */
    @Test
    public void theBuiltInBundlesAreAsPlainAsTheySay() throws ClassNotFoundException {
        ServiceComponentRuntime runtime =
                context.getService(context.getServiceReference(ServiceComponentRuntime.class));
        List<String> constructed = new ArrayList<>();
        for (Bundle bundle : context.getBundles()) {
            if (bundle.getHeaders().get(ClassPathBundle.PLAIN) != null) {
                Assert.assertNull(bundle.getHeaders().get("Bundle-Activator"));
                for (ComponentDescriptionDTO component : runtime.getComponentDescriptionDTOs(bundle)) {
                    Assert.assertEquals(component.name, 0, component.init);
                    // The runtime gives every component this one reference.
                    Assert.assertEquals(
                            List.of("osgi.ds.satisfying.condition"),
                            Stream.of(component.references)
                                    .map(reference -> reference.name)
                                    .toList());
                    for (Method method :
                            bundle.loadClass(component.implementationClass).getDeclaredMethods()) {
                        Assert.assertNotEquals(component.name, component.activate, method.getName());
                    }
                }
                if (bundle.getHeaders().get("Service-Component") != null) {
                    BundleScan.ofPlain(
                                    bundle.getHeaders().get("Service-Component"),
                                    bundle.adapt(BundleWiring.class).getClassLoader(),
                                    new Origin("", "", "", "", true))
                            .providers()
                            .forEach(provider -> constructed.add(provider.toString()));
                }
            }
        }
        Assert.assertEquals(
                catalog().providers().stream().map(Provider::toString).sorted().toList(),
                constructed.stream().sorted().toList());
    }

    @Test
    public void pluginsImportOnlyTheApiAndTheLibraryBundles() {
        int plugins = 0;
        for (Bundle bundle : context.getBundles()) {
            String components = bundle.getHeaders().get("Service-Component");
            if (components != null && components.matches(".*org\\.heatprint\\.(injection|deposition|detectors).*")) {
                plugins++;
                for (String imported : bundle.getHeaders()
                        .get("Import-Package")
                        .replaceAll(";version=\"[^\"]*\"", "")
                        .split(",")) {
                    Assert.assertTrue(
                            bundle + " imports " + imported,
                            imported.matches("org\\.heatprint\\.(api.*|numerics|tables|particles|cascades)"));
                }
            }
        }
        Assert.assertTrue(plugins >= 7);
    }

    @Test
    public void aThirdPartyJarIsInstalledUsedUpdatedAndRemoved() throws IOException {
        Path home = Path.of(System.getProperty("heatprint.home"));
        Path jar = Files.createTempDirectory(home.getParent(), "plugins").resolve("third.jar");
        LiveCatalog.Options options =
                new LiveCatalog.Options(jar.getParent(), home.resolve("lib"), Duration.ofMinutes(1));
        try (LiveCatalog live = new LiveCatalog(() -> context, catalog(), options, new Evaluator(0))) {
            for (int version : new int[] {1, 2}) {
                Files.copy(home.resolveSibling("third-" + version + ".jar"), jar, StandardCopyOption.REPLACE_EXISTING);
                Assert.assertEquals(
                        version * 1e-6,
                        live.use(catalog -> distortion(catalog, "[third]")).amplitude(Shape.Y),
                        0);
            }
            Files.delete(jar);
            Assert.assertThrows(InputException.class, () -> live.use(catalog -> distortion(catalog, "[third]")));
        }
    }
}
