package org.heatprint.plugins;

import static org.heatprint.testing.Result.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.heatprint.host.Host;
import org.heatprint.testing.Heatprint;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Guards the API's package versions: any change since the last release needs the matching change of version. */
class ApiBaselineIT {
    private static File api(Path folder) {
        return Heatprint.files(folder, ".jar").stream()
                .filter(jar -> jar.getFileName().toString().startsWith("heatprint-api"))
                .findFirst()
                .orElseThrow()
                .toFile();
    }

    private static List<String> mismatches(Jar newer, Jar older) throws Exception {
        try (Processor log = new Processor()) {
            return new Baseline(log, new DiffPluginImpl())
                    .baseline(newer, older, null).stream()
                            .filter(info -> info.packageName.startsWith("org.heatprint.api"))
                            .filter(info ->
                                    info.mismatch || info.newerVersion.getMajor() != info.olderVersion.getMajor())
                            .map(info -> info.packageName + " needs " + info.suggestedVersion)
                            .toList();
        }
    }

    @Test
    void aRemovedTypeIsABreakAndAnAddedOneNeedsAMinorVersion() throws Exception {
        try (Jar whole = new Jar(api(Heatprint.HOME));
                Jar less = new Jar(api(Heatprint.HOME))) {
            less.remove("org/heatprint/api/report/Format.class");
            assertEquals(List.of("org.heatprint.api.report needs 2.0.0"), mismatches(less, whole));
            assertEquals(List.of("org.heatprint.api.report needs 1.1.0"), mismatches(whole, less));
            assertContains(
                    whole.getManifest().getMainAttributes().getValue("Export-Package"),
                    "org.heatprint.api;version=\"" + Host.API_VERSION);
        }
    }

    /** config/released-api names the commit of the last release; before the first, it names the last commit. */
    @Test
    @Tag("slow")
    void theApiKeepsItsReleasedPromises(@TempDir Path old) throws Exception {
        String commit = Heatprint.read(Heatprint.ROOT.resolve("config/released-api"))
                .lines()
                .filter(line -> !line.startsWith("#"))
                .findFirst()
                .orElseThrow();
        Heatprint.finish(Heatprint.command(
                        Heatprint.ROOT,
                        Path.of("git"),
                        "archive",
                        "--output",
                        old.resolve("old.tar").toString(),
                        commit))
                .text();
        Heatprint.finish(Heatprint.command(
                        old, Path.of("sh"), "-ec", "tar xf old.tar; mvn --batch-mode -Dquick package -pl platform/api"))
                .text();
        try (Jar released = new Jar(api(old.resolve("platform/api/target")));
                Jar current = new Jar(api(Heatprint.HOME))) {
            assertEquals(List.of(), mismatches(current, released));
        }
    }
}
