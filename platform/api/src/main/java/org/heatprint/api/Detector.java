package org.heatprint.api;

import org.osgi.annotation.versioning.ProviderType;

/** What an experiment measures, and how well. A {@link Spectrometer} is the sort that sees distortions. */
@ProviderType
public interface Detector {}
