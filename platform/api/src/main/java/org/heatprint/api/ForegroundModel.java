package org.heatprint.api;

/** Emission that a spectrometer sees beside the CMB. Its real parameters are the nuisances of a fit. */
public interface ForegroundModel extends Model<Foreground> {}
