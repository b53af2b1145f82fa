package org.heatprint.api;

import org.osgi.annotation.versioning.ProviderType;

/** What an experiment measures, and how well: a {@link Spectrometer} or a {@link SkySurvey}. */
@ProviderType
public interface Detector {}
