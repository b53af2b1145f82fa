package org.heatprint.api;

/** A scheme that splits heat between a temperature shift, y and μ. */
public interface BranchingModel extends Model<Branching> {}
