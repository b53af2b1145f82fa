package org.heatprint.api;

/** A spectrum that is added to the distortion as it is. */
public interface SignalModel extends Model<Signal> {}
