package org.heatprint.api;

/** A recombination backend. */
public interface RecombinationModel extends Model<Recombination> {}
