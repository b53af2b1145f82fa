package org.heatprint.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Runs the parts of a loop on several threads. The caller works too, so loops can nest without deadlock. */
public final class Workers {
    private static final ExecutorService HELPERS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "heatprint-helper");
        thread.setDaemon(true);
        return thread;
    });

    private final Semaphore spare;

    /** Allows this many threads in all, the caller's included. */
    public Workers(int threads) {
        spare = new Semaphore(threads - 1);
    }

    /** If parts fail, the first by index is thrown, whichever failed first in time. */
    public void forEach(int count, IntConsumer part) {
        AtomicInteger next = new AtomicInteger();
        CountDownLatch done = new CountDownLatch(count);
        CompletableFuture<?>[] outcomes = new CompletableFuture<?>[count];
        Runnable work = () -> {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                int index = i;
                outcomes[i] = CompletableFuture.runAsync(
                        () -> {
                            Supervisor.checkCancelled();
                            part.accept(index);
                        },
                        Runnable::run);
                done.countDown();
            }
        };
        List<Future<?>> helpers = new ArrayList<>();
        int borrowed = 0;
        for (; borrowed < count - 1 && spare.tryAcquire(); borrowed++) {
            helpers.add(HELPERS.submit(work));
        }
        try {
            work.run();
            done.await();
            for (CompletableFuture<?> outcome : outcomes) {
                outcome.get();
            }
        } catch (InterruptedException e) {
            next.set(count);
            helpers.forEach(helper -> helper.cancel(true));
            throw new CancellationException();
        } catch (ExecutionException e) {
            throw Supervisor.unchecked(e);
        } finally {
            spare.release(borrowed);
        }
    }
}
