package org.heatprint.inference.likelihood;

import java.util.List;
import java.util.Optional;
import org.heatprint.api.Anisotropies;
import org.heatprint.api.Distortion;
import org.heatprint.graph.Scenario;

/**
 * What a scenario predicts for a set of experiments.
 *
 * @param spectra the distortion in each spectrometer's own channels
 * @param anisotropies present if there is a survey
 */
public record Sky(
        Scenario scenario, List<Distortion> spectra, Optional<Anisotropies> anisotropies, List<String> warnings) {}
