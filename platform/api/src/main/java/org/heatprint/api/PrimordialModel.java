package org.heatprint.api;

/** A spectrum of primordial curvature perturbations. */
public interface PrimordialModel extends Model<PrimordialSpectrum> {}
