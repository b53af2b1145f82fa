package org.heatprint.testing;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One running {@code heatprint pipe}. */
public final class PipeClient implements AutoCloseable {
    private final Process process;
    private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();

    public PipeClient(String... options) {
        this(Heatprint.command(
                Heatprint.ROOT,
                Heatprint.LAUNCHER,
                Stream.concat(Stream.of("pipe"), Stream.of(options)).toArray(String[]::new)));
    }

    public PipeClient(ProcessBuilder command) {
        this(command, ProcessBuilder.Redirect.DISCARD);
    }

    public PipeClient(ProcessBuilder command, ProcessBuilder.Redirect errors) {
        try {
            process = command.redirectError(errors).start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Thread reader = new Thread(() -> {
            try {
                process.inputReader(StandardCharsets.UTF_8).lines().forEach(lines::add);
            } catch (UncheckedIOException closed) {
                return;
            }
        });
        reader.setDaemon(true);
        reader.start();
    }

    public long pid() {
        return process.pid();
    }

    public void send(String line) {
        try {
            process.getOutputStream().write((line + "\n").getBytes(StandardCharsets.UTF_8));
            process.getOutputStream().flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String receiveLine() {
        try {
            return Objects.requireNonNull(lines.poll(2, TimeUnit.MINUTES), "the pipe does not answer");
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    public JsonNode receive() {
        return Heatprint.parse(Heatprint.JSON, receiveLine());
    }

    /** Sends a request that is written in YAML. */
    public JsonNode ask(String request) {
        send(Heatprint.yaml(request).toString());
        return receive();
    }

    /** The result of a scenario that must succeed. */
    public Result run(String scenario) {
        return result("{command: run, scenario: " + scenario + "}");
    }

    /** The reply to any request that must succeed. */
    public Result result(String request) {
        JsonNode reply = ask(request);
        assertFalse(reply.has("error"), () -> request + reply);
        return new Result(reply);
    }

    /** The message for a scenario that must fail. */
    public String fail(String scenario) {
        return error("{command: run, scenario: " + scenario + "}");
    }

    /** The message for any request that must fail. */
    public String error(String request) {
        JsonNode reply = ask(request);
        assertTrue(reply.has("error"), request);
        return reply.at("/error/message").asText();
    }

    @Override
    public void close() {
        process.destroy();
    }
}
