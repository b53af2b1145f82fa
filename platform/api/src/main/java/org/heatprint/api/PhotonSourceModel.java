package org.heatprint.api;

/** Photons added to the CMB, or taken from it, at given frequencies. They do not act on x_e or T_m. */
public interface PhotonSourceModel extends Model<PhotonSource> {}
