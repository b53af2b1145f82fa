package org.heatprint.api;

import java.util.List;

/**
 * What a spectrometer found where it flew. Each series is in W/m²/Hz/sr, by ascending frequency.
 *
 * @param instrument its name in a sentence
 * @param residual the sky less a blackbody and less the foregrounds. A fit frees the blackbody's temperature.
 * @param templates spectra of which a fit frees a multiple, with no prior
 */
public record Measurement(String instrument, Series residual, List<Named<Series>> templates) {
    public Measurement {
        templates = List.copyOf(templates);
        if (templates.stream().anyMatch(template -> template.value().size() != residual.size())) {
            throw new IllegalArgumentException("a template is not as long as the residual");
        }
    }
}
