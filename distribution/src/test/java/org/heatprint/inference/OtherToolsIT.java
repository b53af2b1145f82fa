package org.heatprint.inference;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.heatprint.testing.Heatprint;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Python package beside the real GetDist and the real Cobaya, each found through an environment variable. */
class OtherToolsIT {
    private static String named(String variable) {
        return Objects.requireNonNull(System.getenv(variable), "Set " + variable + ", as CONTRIBUTING.md says.");
    }

    private static void passes(Path folder, String python, String path, String script) {
        ProcessBuilder command = Heatprint.python(
                folder,
                Path.of(python),
                Heatprint.ROOT.resolve("distribution/python/tests/" + script).toString());
        command.environment().put("PYTHONPATH", Heatprint.HOME.resolve("python") + File.pathSeparator + path);
        Heatprint.Exit exit = Heatprint.finish(command);
        assertTrue(exit.status() == 0 && exit.err().contains("\nOK\n"), exit.err());
    }

    @Test
    @Tag("outside")
    void getDistReadsTheChains(@TempDir Path folder) {
        passes(folder, named("HEATPRINT_GETDIST"), "", "read_with_getdist.py");
    }

    /** The variable names a Python that has Cobaya, or a checkout of it for GetDist's Python to use. */
    @Test
    @Tag("peers")
    void cobayaRunsTheTheoryAndTheLikelihood(@TempDir Path folder) {
        String cobaya = named("HEATPRINT_COBAYA");
        boolean checkout = Files.isDirectory(Path.of(cobaya));
        passes(folder, checkout ? named("HEATPRINT_GETDIST") : cobaya, checkout ? cobaya : "", "run_in_cobaya.py");
    }
}
