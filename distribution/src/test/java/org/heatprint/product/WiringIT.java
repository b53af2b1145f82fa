package org.heatprint.product;

import static org.ops4j.pax.exam.CoreOptions.bundle;
import static org.ops4j.pax.exam.CoreOptions.junitBundles;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.heatprint.api.InputException;
import org.heatprint.api.Location;
import org.heatprint.api.Products;
import org.heatprint.api.Shape;
import org.heatprint.graph.Catalog;
import org.heatprint.graph.Evaluator;
import org.heatprint.graph.Origin;
import org.heatprint.graph.Plan;
import org.heatprint.graph.Provider;
import org.heatprint.graph.Scenario;
import org.heatprint.graph.Workers;
import org.heatprint.host.BundleScan;
import org.heatprint.scenario.ScenarioReader;
import org.heatprint.scenario.Tree;
import org.heatprint.scenario.TreeReader;
import org.junit.Assert;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

/** The bundles in a Felix that Pax Exam starts, where each package must be imported and exported as declared. */
@RunWith(PaxExam.class)
public class WiringIT {
    @Inject
    private BundleContext context;

    @Configuration
    public Option[] installation() throws IOException {
        Path home = Path.of(System.getProperty("heatprint.home"));
        try (Stream<Path> jars = Stream.concat(Files.list(home.resolve("lib")), Files.list(home.resolve("bundles")))) {
            Stream<Option> bundles = jars.filter(jar -> jar.toString().endsWith(".jar")
                            && !jar.getFileName().toString().matches("heatprint-cli.*|picocli.*|.*felix.framework.*"))
                    .map(jar -> bundle(jar.toUri().toString()));
            return Stream.concat(bundles, Stream.of(junitBundles())).toArray(Option[]::new);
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
        Location here = new Location("test", 1);
        Tree.Mapping defaults = TreeReader.read(Path.of(System.getProperty("heatprint.home"), "defaults.yaml"), here)
                .mapping("");
        Catalog catalog = catalog();
        Scenario scenario = ScenarioReader.read(
                TreeReader.yaml("sources: " + sources, here, Path.of("")), List.of(), catalog, defaults, file -> {});
        return new Evaluator(1 << 24)
                .evaluate(
                        new Plan(catalog, scenario),
                        new Evaluator.Settings(new Workers(2), Duration.ofMinutes(1), step -> {}),
                        evaluation -> evaluation.get(Products.DISTORTION).amplitude(Shape.MU));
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

    @Test
    public void pluginsImportOnlyTheApiAndNumerics() {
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
                            bundle + " imports " + imported, imported.matches("org\\.heatprint\\.(api.*|numerics)"));
                }
            }
        }
        Assert.assertTrue(plugins >= 7);
    }
}
