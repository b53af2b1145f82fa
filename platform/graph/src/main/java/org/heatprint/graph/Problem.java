package org.heatprint.graph;

/** Why a file, or a part of it, is not in service. */
public record Problem(String file, String message) {}
