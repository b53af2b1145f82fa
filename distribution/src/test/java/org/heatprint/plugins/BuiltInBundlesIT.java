package org.heatprint.plugins;

import static org.heatprint.testing.Result.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.heatprint.testing.Heatprint;
import org.heatprint.testing.PipeClient;
import org.heatprint.testing.Result;
import org.heatprint.testing.ThirdParty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built-in bundles serve from the class path, until a drop-in or a changed installation calls for Felix. */
class BuiltInBundlesIT {
    private static final String DECAY = "{sources: [dm-decay]}";

    /** It hands its work to a built-in service, whose inputs are of that bundle's own classes. */
    private static final String BORROWER = """
            package third;
            import org.heatprint.api.*;
            import org.osgi.service.component.annotations.*;
            @Component
            public class Borrower implements BranchingModel {
                @Reference(target = "(component.name=org.heatprint.distortions.ExactBranching)")
                BranchingModel exact;
                public Descriptor descriptor() {
                    return new Descriptor("borrowed", "A test", Citation.NONE, java.util.List.of());
                }
                public java.util.List<Product<?>> needs(Parameters p) {
                    return exact.needs(p);
                }
                public Branching bind(Parameters p, Inputs inputs) {
                    return exact.bind(p, inputs);
                }
            }
            """;

    @TempDir
    Path folder;

    private PipeClient pipeOfCopy() {
        return new PipeClient(Heatprint.command(folder, folder.resolve("bin/heatprint"), "pipe"));
    }

    private Path bundle(String name) {
        return folder.resolve("bundles/heatprint-" + name + "-" + Heatprint.version() + ".jar");
    }

    @Test
    void aRunWithoutDropInsStartsNoFramework() {
        ProcessBuilder run = Heatprint.command(
                folder,
                Heatprint.LAUNCHER,
                "run",
                Heatprint.ROOT.resolve("examples/lambda-cdm.yaml").toString());
        run.environment().put("JAVA_OPTS", "-Xlog:class+load:file=loaded.log");
        Heatprint.finish(run).text();
        String loaded = Heatprint.read(folder.resolve("loaded.log"));
        assertContains(loaded, "org.heatprint.distortions.DistortionNode");
        assertFalse(loaded.contains("org.apache.felix.framework.Felix "));
    }

    @Test
    void aLateDropInMeetsTheSameBuiltInsAsTheRunsBeforeIt() throws IOException {
        try (PipeClient pipe = new PipeClient("--plugins", folder.toString())) {
            Result before = pipe.run(DECAY);
            Files.write(folder.resolve("third.jar"), ThirdParty.jar(List.of(BORROWER)));
            // The same ratios, summed in another order.
            assertEquals(
                    before.mu(),
                    pipe.run("{sources: [dm-decay], branching: borrowed}").mu(),
                    1e-12 * before.mu());
        }
    }

    @Test
    void aForeignBundleInTheInstallationIsBuiltInAndChangesNoResult() throws IOException {
        Heatprint.copy(Heatprint.HOME, folder);
        Files.write(folder.resolve("bundles/third.jar"), ThirdParty.signalJar(2));
        try (PipeClient changed = pipeOfCopy();
                PipeClient usual = new PipeClient()) {
            assertEquals(2e-6, changed.run("{sources: [third]}").y());
            assertEquals(usual.run(DECAY).json(), changed.run(DECAY).json());
        }
    }

    @Test
    void aDamagedOrMissingLibraryIsNamedAtTheStart() throws IOException {
        Heatprint.copy(Heatprint.HOME, folder);
        Files.write(bundle("tables"), new byte[100]);
        try (PipeClient pipe = pipeOfCopy()) {
            assertContains(problems(pipe), "heatprint-tables", "not a whole jar");
        }
        Files.delete(bundle("tables"));
        try (PipeClient pipe = pipeOfCopy()) {
            assertContains(problems(pipe), "org.heatprint.tables");
        }
    }

    private static String problems(PipeClient pipe) {
        JsonNode listed = pipe.ask("{command: list}");
        return listed.get("problems").toString();
    }
}
