package org.heatprint.cli.command;

import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.heatprint.api.ComputationException;
import org.heatprint.api.Location;
import org.heatprint.host.Host;
import org.heatprint.scenario.Tree;
import org.heatprint.scenario.TreeReader;
import org.jspecify.annotations.Nullable;

/** What lasts as long as the process: the host, which starts in the background, and the default scenario. */
public final class Session {
    private final Path home;
    private final FutureTask<Host> host;
    private Tree.@Nullable Mapping defaults;

    /** {@code home} is the installation's folder. */
    public Session(Path home) {
        this.home = home;
        this.host = new FutureTask<>(() -> new Host(home));
        Thread starter = new Thread(host, "heatprint-start");
        starter.setDaemon(true);
        starter.start();
    }

    public Host host() {
        try {
            return host.get();
        } catch (InterruptedException e) {
            throw new CancellationException();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    public Path home() {
        return home;
    }

    synchronized Tree.Mapping defaults() {
        if (defaults == null) {
            Path file = home.resolve("defaults.yaml");
            defaults = TreeReader.read(file, new Location(file.toString(), 0)).mapping("The default scenario");
        }
        return defaults;
    }

    /** Removes the host's temporary files, as the process ends. */
    public void discard() {
        try {
            host().discard();
        } catch (ComputationException neverStarted) {
            return;
        }
    }
}
