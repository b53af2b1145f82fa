package org.heatprint.distortions;

import java.util.List;
import java.util.Optional;
import org.heatprint.api.Distortion;
import org.heatprint.api.Named;
import org.heatprint.api.Series;
import org.heatprint.api.Shape;
import org.heatprint.api.Spectrometer;

/**
 * A share of the distortion, with the detector that judges it.
 *
 * @param efficiencies the summary's lines on each cascade's f_eff
 * @param unsubtracted the signals that are taken as they come, with any temperature shift that they hold
 */
record ObservedDistortion(
        Share share,
        Channels channels,
        Optional<PrincipalComponents> components,
        List<Named<Distortion>> sources,
        String branching,
        String detector,
        String efficiencies,
        List<String> unsubtracted)
        implements Distortion {

    @Override
    public double amplitude(Shape shape) {
        return share.amplitudes()[shape.ordinal()];
    }

    @Override
    public Series residual() {
        return Series.of(components.map(pca -> pca.amplitudes(share.residual())).orElse(new double[0]));
    }

    @Override
    public List<Series> residualShapes() {
        return components.map(PrincipalComponents::signals).orElse(List.of());
    }

    @Override
    public double energy() {
        return share.energy();
    }

    @Override
    public Spectrometer spectrometer() {
        return channels.spectrometer;
    }

    @Override
    public Series intensity() {
        return Series.of(share.intensity());
    }

    @Override
    public double signalToNoise() {
        return Math.sqrt(channels.chiSquared(share.intensity()));
    }
}
