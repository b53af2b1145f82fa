package org.heatprint.api;

/** Heat given straight to the photons. It is bound after the thermal history, so it may need that history. */
public interface PhotonHeatingModel extends Model<InjectionRate> {}
