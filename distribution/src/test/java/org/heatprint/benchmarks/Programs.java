package org.heatprint.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.heatprint.testing.Heatprint;
import org.heatprint.testing.PipeClient;

/** The peers, each named by an environment variable, and the memory of any process. */
final class Programs {
    static final Path SCRATCH = Heatprint.HOME.resolveSibling("benchmark");

    /** The least that CLASS can be asked for beside a distortion. */
    static final String CHEAPEST_DISTORTION = "output = sd,mPk\nP_k_max_1/Mpc = 0.001\n";

    private Programs() {}

    static Optional<Path> peer(String name) {
        Optional<Path> program =
                Optional.ofNullable(System.getenv("HEATPRINT_" + name)).map(Path::of);
        program.ifPresent(path -> assertTrue(
                Files.isRegularFile(path) && Files.isExecutable(path),
                "HEATPRINT_" + name + " is " + path + ", which is no program. Correct it, or unset it."));
        return program;
    }

    /** Its files start with {@code class_}. */
    static ProcessBuilder classRun(String keys) {
        Path input = Heatprint.write(SCRATCH.resolve("class.ini"), keys + "\nroot = class\noverwrite_root = yes\n");
        return Heatprint.command(SCRATCH, peer("CLASS").orElseThrow(), input.toString());
    }

    /** The rows of one of CLASS's tables. */
    static List<double[]> classTable(String name) {
        return Heatprint.read(SCRATCH.resolve("class_" + name + ".dat"))
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> Stream.of(line.strip().split(" +"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    /** CAMB, which stays up between requests as Heatprint does. */
    static PipeClient camb(Path python) {
        return pythonPeer(python, "camb_peer.py");
    }

    /** Its errors are shown, since they say why a peer does not answer. */
    static PipeClient pythonPeer(Path python, String script) {
        return new PipeClient(
                Heatprint.command(Heatprint.ROOT, python, "distribution/python/tests/" + script),
                ProcessBuilder.Redirect.INHERIT);
    }

    /** Lensed C_l of a new cosmology, at CAMB's default accuracy. */
    static void newSpectra(PipeClient camb) {
        camb.send(Rounds.between(0.02, 0.025) + " 1");
        camb.receiveLine();
    }

    /** Sends a request that is JSON already, and does not parse the reply. */
    static void ask(PipeClient pipe, String request) {
        pipe.send(request);
        String reply = pipe.receiveLine();
        assertTrue(reply.startsWith("{\"format\""), reply);
    }

    static void run(PipeClient pipe, String scenario) {
        ask(pipe, "{\"command\": \"run\", \"scenario\": " + scenario + "}");
    }

    /** The most memory that a living process has had resident, in MB, as Linux reports it; 0 once it has ended. */
    static long peak(long pid) {
        try {
            return Files.readAllLines(Path.of("/proc/" + pid + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
                    .sum();
        } catch (IOException ended) {
            return 0;
        }
    }

    /** The same for a whole run, which is not timed, since watching it takes time. */
    static long peak(ProcessBuilder command) {
        try {
            Process process = command.redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            long most = 0;
            while (!process.waitFor(1, TimeUnit.MILLISECONDS)) {
                most = Math.max(most, peak(process.pid()));
            }
            assertEquals(0, process.exitValue(), command.command().toString());
            return most;
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
