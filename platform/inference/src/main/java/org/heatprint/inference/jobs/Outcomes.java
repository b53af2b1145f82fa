package org.heatprint.inference.jobs;

import java.util.Collections;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.heatprint.api.ComputationException;
import org.heatprint.api.report.Data;

/** The outcomes of a finished job, in the order of its tasks. Each pass reads them from the disk again. */
public final class Outcomes implements Iterable<Outcome> {

    private final Checkpoint checkpoint;
    private final long size;

    Outcomes(Checkpoint checkpoint, long size) {
        this.checkpoint = checkpoint;
        this.size = size;
    }

    @Override
    public Iterator<Outcome> iterator() {
        return new Iterator<>() {
            private Iterator<Data> shard = Collections.emptyIterator();
            private int opened;
            private long given;

            @Override
            public boolean hasNext() {
                while (!shard.hasNext() && opened < checkpoint.shards()) {
                    shard = checkpoint.shard(opened++).iterator();
                }
                if (shard.hasNext() != given < size) {
                    throw new ComputationException(
                            "The checkpoint in " + checkpoint.folder() + " changed as it was read. Run this again.");
                }
                return shard.hasNext();
            }

            @Override
            public Outcome next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                Lanes.checkCancelled();
                given++;
                return Outcome.restored(shard.next());
            }
        };
    }
}
