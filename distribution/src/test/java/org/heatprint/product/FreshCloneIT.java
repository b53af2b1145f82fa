package org.heatprint.product;

import static org.heatprint.testing.Result.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.heatprint.testing.Heatprint;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that need Maven, from a clone of the last commit with nothing beside it. */
@Tag("slow")
class FreshCloneIT {
    @Test
    void theLauncherBuildsOnFirstUseAndTheBenchmarksRun(@TempDir Path folder) {
        Path clone = folder.resolve("a clone");
        Heatprint.finish(Heatprint.command(
                        folder,
                        Path.of("git"),
                        "clone",
                        "--quiet",
                        Heatprint.ROOT.toUri().toString(),
                        clone.toString()))
                .text();
        ProcessBuilder run = Heatprint.command(
                clone,
                clone.resolve("heatprint"),
                "run",
                "examples/decaying-dark-matter.yaml",
                "--out",
                "results",
                "--json");
        Heatprint.Exit first = Heatprint.finish(run);
        assertContains(first.err(), "building");
        assertEquals(first.json(), Heatprint.json(clone.resolve("results/result.json")));
        assertEquals("", Heatprint.finish(run).err());

        Heatprint.finish(Heatprint.command(
                        clone,
                        Path.of("mvn"),
                        "--batch-mode",
                        "verify",
                        "-Pbenchmark",
                        "-Drounds=1",
                        "-Dparts=models,kernels"))
                .text();
        assertContains(
                Heatprint.read(clone.resolve("distribution/target/benchmark.md")), "New model", "greensFunction");
    }
}
