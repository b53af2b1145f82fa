package org.heatprint.inference.sample;

import org.heatprint.api.Series;

/** A proposed point that could not be computed, with its values in their own units. */
public record FailedPoint(Series values, String reason) {}
