package org.heatprint.api;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The spectral distortion of a scenario, or of one of its sources, as the scenario's detector sees it. */
@ProviderType
public interface Distortion {
    /** The conventional amplitude: g = ΔT/T, y or μ. */
    double amplitude(Shape shape);

    /** The amplitudes of the residual's principal components; none under an approximate branching scheme. */
    Series residual();

    /** The spectra S_k of those components, in W/m²/Hz/sr in each channel. */
    List<Series> residualShapes();

    /** The whole heating integral Δρ/ρ, the part that thermalises included. */
    double energy();

    Spectrometer spectrometer();

    /** ΔI in each channel, in W/m²/Hz/sr, less the temperature shift g. */
    Series intensity();

    /** √Δχ² against a blackbody, with the temperature shift marginalised. */
    double signalToNoise();

    /** Each source's share; none if this is one source's. */
    List<Named<Distortion>> sources();

    /** The id of the branching scheme, on which the amplitudes depend. */
    String branching();

    /** The id of the detector, on which they depend too. */
    String detector();
}
