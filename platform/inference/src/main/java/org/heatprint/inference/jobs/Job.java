package org.heatprint.inference.jobs;

import org.heatprint.api.report.Data;
import org.heatprint.graph.Workers;

/** Numbered tasks that do not depend on each other. They are called from several threads, in any order. */
public interface Job {

    long size();

    /**
     * Does one task, with the same result whenever and wherever it is called. An {@code InputException} or a {@code
     * ComputationException} marks this task as failed, and the others go on.
     *
     * @param workers the threads that no other task is using
     */
    Data.Fields compute(long index, Workers workers);
}
