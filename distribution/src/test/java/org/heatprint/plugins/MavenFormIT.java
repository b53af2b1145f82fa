package org.heatprint.plugins;

import static org.heatprint.testing.Result.assertClose;
import static org.heatprint.testing.Result.assertContains;

import java.nio.file.Path;
import java.util.List;
import org.heatprint.testing.Heatprint;
import org.heatprint.testing.PipeClient;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The Maven form builds by itself, outside the checkout. */
@Tag("slow")
class MavenFormIT {
    static List<String> kinds() {
        return AuthorsIT.KINDS;
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aNewProjectPassesItsOwnTestAndItsJarPassesTheCheck(String kind, @TempDir Path folder) {
        Heatprint.run(folder, "new", kind, "mine", "--form", "maven", "--out", "a project")
                .text();
        assertContains(build(folder.resolve("a project")), "Tests run: 1, Failures: 0");
        assertContains(
                Heatprint.run(folder, "check", "a project/target/mine.jar").text(), kind + "/mine", "passes");
    }

    @Test
    void aLibraryThatTheProjectAddsIsCarriedInside(@TempDir Path folder) {
        Heatprint.run(folder, "new", "signal", "mine", "--form", "maven", "--out", ".")
                .text();
        Path source = folder.resolve("src/main/java/plugin/MinePlugin.java");
        Heatprint.write(
                source, Heatprint.read(source).replace("p.get(Y)", "p.get(Y) * org.hipparchus.special.Gamma.gamma(4)"));
        Heatprint.write(
                folder.resolve("pom.xml"),
                Heatprint.read(folder.resolve("pom.xml"))
                        .replace(
                                "<dependencies>",
                                "<dependencies><dependency><groupId>org.hipparchus</groupId>"
                                        + "<artifactId>hipparchus-core</artifactId>"
                                        + "<version>4.0.3</version></dependency>"));
        build(folder);
        try (PipeClient pipe =
                new PipeClient("--plugins", folder.resolve("target").toString())) {
            assertClose(6e-7, pipe.run("{sources: [mine]}").y(), 1e-12);
        }
    }

    private static String build(Path project) {
        return Heatprint.finish(Heatprint.command(project, Path.of("mvn"), "--batch-mode", "package"))
                .text();
    }
}
