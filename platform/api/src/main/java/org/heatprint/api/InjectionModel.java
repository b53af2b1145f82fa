package org.heatprint.api;

/**
 * Energy put into the plasma. It goes through a deposition recipe, so it can change x_e and T_m. The recombination
 * backend calls the rate while it integrates, with trial states and in no fixed order.
 */
public interface InjectionModel extends Model<InjectionRate> {}
