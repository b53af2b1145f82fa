package org.heatprint.graph;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.heatprint.api.ComputationException;
import org.heatprint.api.report.Format;
import org.jspecify.annotations.Nullable;

/**
 * Runs a job on a thread of its own, and notes which drop-in plugin that thread is in. A plugin that uses up the time
 * limit is refused from then on, and the job is given up.
 */
public final class Supervisor {
    private static final long POLL_MILLIS = 20;
    private static final long GRACE_MILLIS = 200;
    private static final ExecutorService THREADS = Executors.newCachedThreadPool(Watched::new);

    private Supervisor() {}

    private static final class Watched extends Thread {
        private final AtomicReference<@Nullable Origin> inside = new AtomicReference<>();
        private volatile @Nullable Future<?> owed;

        Watched(Runnable task) {
            super(task, "heatprint-evaluation");
            setDaemon(true);
        }
    }

    /** Interrupting the caller cancels the job. A job within a job runs under the outer one's watch. */
    public static <R> R run(Duration limit, Supplier<R> job) {
        if (Thread.currentThread() instanceof Watched) {
            return job.get();
        }
        AtomicReference<@Nullable Watched> worker = new AtomicReference<>();
        Future<R> result = THREADS.submit(() -> {
            worker.set((Watched) Thread.currentThread());
            try {
                return job.get();
            } finally {
                worker.set(null);
            }
        });
        Map<Origin, Long> nanosSpent = new HashMap<>();
        while (true) {
            try {
                return result.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (ExecutionException e) {
                throw unchecked(e);
            } catch (InterruptedException e) {
                giveUp(result, worker);
                throw new CancellationException();
            } catch (TimeoutException stillRunning) {
                Watched thread = worker.get();
                Origin plugin = thread == null ? null : thread.inside.get();
                if (plugin != null && nanosSpent.merge(plugin, POLL_MILLIS * 1_000_000, Long::sum) >= limit.toNanos()) {
                    String why = "The plugin " + plugin.bundle() + " (" + plugin.file()
                            + ") did not return within the time limit of "
                            + Format.rounded(limit.toMillis() / 1e3)
                            + " s, and is refused until its file changes."
                            + " Look for an endless loop, or raise --time-limit.";
                    plugin.refuse(why);
                    giveUp(result, worker);
                    throw new ComputationException(why);
                }
            }
        }
    }

    /** Runs a drop-in's code that belongs to no provider yet, such as its constructors. */
    public static <R> R run(Duration limit, Origin origin, Supplier<R> code) {
        return run(limit, () -> {
            Origin outer = enter(origin);
            try {
                return code.get();
            } finally {
                leave(outer);
            }
        });
    }

    private static void giveUp(Future<?> result, AtomicReference<@Nullable Watched> worker) {
        Watched thread = worker.get();
        Future<?> owed = thread == null ? null : thread.owed;
        if (owed != null) {
            owed.cancel(false);
        }
        result.cancel(true);
        CompletableFuture.delayedExecutor(GRACE_MILLIS, TimeUnit.MILLISECONDS).execute(() -> stopIfStuck(worker));
    }

    /** Only a thread that is in a plugin's code is stopped: there it holds none of the platform's locks. */
    @SuppressWarnings({"deprecation", "removal"})
    private static void stopIfStuck(AtomicReference<@Nullable Watched> worker) {
        Watched thread = worker.get();
        if (thread != null && thread.inside.get() != null) {
            try {
                thread.stop();
            } catch (UnsupportedOperationException sinceJava20) {
                thread.setPriority(Thread.MIN_PRIORITY);
            }
        }
    }

    /** Notes that this thread enters a provider's code, and returns what to hand to {@link #leave}. */
    static @Nullable Origin enter(Origin origin) {
        if (Thread.currentThread() instanceof Watched thread) {
            Origin outer = thread.inside.getPlain();
            if (!origin.isBuiltIn()) {
                checkCancelled();
                thread.inside.setRelease(origin);
            }
            return outer;
        }
        return null;
    }

    static void leave(@Nullable Origin outer) {
        if (Thread.currentThread() instanceof Watched thread) {
            thread.inside.setRelease(outer);
        }
    }

    /** Notes a product that others may wait for, so that they are released if this thread is given up. */
    static void owes(@Nullable Future<?> product) {
        if (Thread.currentThread() instanceof Watched thread) {
            thread.owed = product;
        }
    }

    static void checkCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }

    /** Waits for a result, and throws what its computation threw. Interrupting the caller cancels only the wait. */
    public static <T> T await(Future<T> result) {
        try {
            return result.get();
        } catch (InterruptedException e) {
            throw new CancellationException();
        } catch (ExecutionException e) {
            throw unchecked(e);
        }
    }

    static RuntimeException unchecked(ExecutionException failure) {
        if (failure.getCause() instanceof Error error) {
            throw error;
        }
        return failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
    }
}
