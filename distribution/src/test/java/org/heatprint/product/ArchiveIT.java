package org.heatprint.product;

import static org.heatprint.testing.Result.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.heatprint.testing.Heatprint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked away from the checkout. */
class ArchiveIT {
    private static final String NAME = "heatprint-" + Heatprint.version();
    private static final String EXAMPLE =
            Heatprint.ROOT.resolve("examples/decaying-dark-matter.yaml").toString();

    @TempDir
    Path folder;

    private Path unpack() throws IOException {
        Path zip = Heatprint.HOME.resolveSibling(NAME + ".zip");
        Heatprint.finish(Heatprint.command(
                        folder, Path.of(System.getProperty("java.home"), "bin", "jar"), "xf", zip.toString()))
                .text();
        Path home = Files.move(folder.resolve(NAME), folder.resolve("moved to here"));
        try (FileSystem packed = FileSystems.newFileSystem(zip, Map.of("enablePosixFileAttributes", true))) {
            Files.setPosixFilePermissions(
                    home.resolve("bin/heatprint"),
                    Files.getPosixFilePermissions(packed.getPath(NAME + "/bin/heatprint")));
        }
        return home;
    }

    @Test
    void itRunsMovedReadOnlyLinkedInGermanOnAJreAndEightAtOnce() throws IOException {
        Path home = unpack();
        List<Path> before = Heatprint.files(home, "");
        Path link = Files.createSymbolicLink(folder.resolve("link"), folder.relativize(home.resolve("bin/heatprint")));
        Heatprint.finish(Heatprint.command(folder, Path.of("chmod"), "-R", "a-w", home.toString()))
                .text();
        List<CompletableFuture<Heatprint.Exit>> runs = IntStream.range(0, 8)
                .mapToObj(i -> {
                    ProcessBuilder run = Heatprint.command(folder, link, "run", EXAMPLE, "--out", "out" + i);
                    run.environment()
                            .put("JAVA_OPTS", "-Xmx256m --limit-modules java.se -Duser.language=de -Duser.country=DE");
                    run.environment().put("XDG_CACHE_HOME", cache().toString());
                    return CompletableFuture.supplyAsync(() -> Heatprint.finish(run), task -> new Thread(task).start());
                })
                .toList();
        Heatprint.run(folder, "run", EXAMPLE, "--out", "usual").text();
        for (int i = 0; i < runs.size(); i++) {
            runs.get(i).join().text();
            for (Path file : Heatprint.files(folder.resolve("usual"), "")) {
                assertEquals(
                        Heatprint.read(file),
                        Heatprint.read(folder.resolve("out" + i).resolve(file.getFileName())));
            }
        }
        assertEquals(before, Heatprint.files(home, ""));
        assertContains(Heatprint.read(folder.resolve("usual/citations.bib")), "@misc{arXiv:1910.04619,");

        // One of the eight has made the archive of classes, and nothing else is left of that.
        List<Path> archives = Heatprint.files(cache(), ".jsa");
        assertEquals(1, archives.size());
        assertEquals(List.of(archives.get(0), archives.get(0).resolveSibling("used")), Heatprint.files(cache(), ""));
    }

    /** In a folder without spaces, since Java 17 archives none of our classes from one with them. */
    @Test
    void itStartsFromAsManyArchivedClassesAsTheCheckoutAndFromNoneThatAreDamaged() throws IOException {
        Path launcher = Files.move(unpack(), folder.resolve("plain")).resolve("bin/heatprint");
        long inCheckout = archivedClasses(Heatprint.LAUNCHER);
        // Which classes a run loads varies a little with its threads.
        assertTrue(inCheckout > 500 && archivedClasses(launcher) > 0.97 * inCheckout);

        Path archive = Heatprint.files(cache(), ".jsa").get(0);
        byte[] damaged = Files.readAllBytes(archive);
        Arrays.fill(damaged, damaged.length / 4, damaged.length / 2, (byte) 0);
        Files.delete(archive);
        Files.write(archive, damaged);
        assertEquals(0, archivedClasses(launcher));
    }

    private Path cache() {
        return folder.resolve("user's cache");
    }

    /** How many classes a run takes from an archive other than Java's own. */
    private long archivedClasses(Path launcher) {
        ProcessBuilder run = Heatprint.command(folder, launcher, "run", EXAMPLE);
        run.environment().put("XDG_CACHE_HOME", cache().toString());
        run.environment().put("JAVA_OPTS", "-Xmx256m -XX:TieredStopAtLevel=1 -Xlog:class+load:file=loaded.log");
        assertContains(Heatprint.finish(run).text(), "dm-decay");
        return Heatprint.read(folder.resolve("loaded.log"))
                .lines()
                .filter(line -> line.endsWith("shared objects file (top)"))
                .count();
    }

    @Test
    void everyLibraryHasItsNotice() throws IOException {
        Path home = unpack();
        assertContains(Heatprint.read(home.resolve("LICENSE")), "MIT");
        List<String> covered = Pattern.compile("`([\\w.-]+)\\*`")
                .matcher(Heatprint.read(home.resolve("THIRD-PARTY.md")) + "`heatprint-*`")
                .results()
                .map(match -> match.group(1))
                .toList();
        for (Path jar : Heatprint.files(home, ".jar")) {
            assertTrue(covered.stream().anyMatch(jar.getFileName().toString()::startsWith), jar.toString());
        }
    }

    @Test
    void bashCompletesCommandsAndOptions() {
        Heatprint.write(
                folder.resolve("completion.bash"),
                Heatprint.run(folder, "--completion").text());
        String script =
                ". ./completion.bash; COMP_LINE='heatprint compare --va'; COMP_WORDS=($COMP_LINE); COMP_CWORD=2;"
                        + " _complete_heatprint; echo ${COMPREPLY[@]}";
        assertEquals(
                "--vary\n",
                Heatprint.finish(Heatprint.command(folder, Path.of("bash"), "-c", script))
                        .text());
    }

    @Test
    void aFullDiskEndsWithAMessage() {
        assumeTrue(new File("/dev/full").exists());
        Heatprint.Exit full = Heatprint.finish(Heatprint.command(
                folder, Path.of("sh"), "-c", "\"$0\" list > /dev/full", Heatprint.LAUNCHER.toString()));
        assertEquals(1, full.status());
        assertContains(full.err(), "output");
    }

    @Test
    void aClosedPipeEndsWithAMessage() throws Exception {
        Process process = Heatprint.command(folder, Heatprint.LAUNCHER, "pipe").start();
        process.getInputStream().close();
        process.getOutputStream().write("{\"command\": \"list\"}\n".getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().close();
        assertContains(new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8), "output");
        assertEquals(1, process.waitFor());
    }

    @Test
    void aWriteThatFailsLeavesEarlierResultsWhole() {
        Heatprint.run(folder, "run", EXAMPLE, "--out", "out").text();
        List<String> before =
                Heatprint.files(folder, "").stream().map(Heatprint::read).toList();
        // A limit on the size of files stands in for a disk that fills after the first small table.
        Heatprint.Exit failed = Heatprint.finish(Heatprint.command(
                folder,
                Path.of("sh"),
                "-c",
                "ulimit -f 40; exec \"$0\" run \"$1\" --set dm-decay.fraction=1e-7 --out out",
                Heatprint.LAUNCHER.toString(),
                EXAMPLE));
        assertContains(failed.err(), "out", "File too large");
        assertEquals(
                before,
                Heatprint.files(folder, "").stream().map(Heatprint::read).toList());
    }
}
