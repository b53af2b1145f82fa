package org.heatprint.distortions;

import java.util.List;
import java.util.OptionalDouble;
import org.heatprint.api.Distortion;
import org.heatprint.api.Named;
import org.heatprint.api.Series;
import org.heatprint.api.Shape;
import org.heatprint.api.Spectrometer;
import org.heatprint.numerics.LinearAlgebra;

/** A share of the distortion, with the detector that judges it. */
record ObservedDistortion(
        Share share,
        Channels channels,
        List<Series> residualShapes,
        List<Named<Distortion>> sources,
        String branching,
        String detector)
        implements Distortion {

    @Override
    public double amplitude(Shape shape) {
        return share.amplitudes()[shape.ordinal()];
    }

    @Override
    public Series residual() {
        return Series.of(share.components());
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

    @Override
    public OptionalDouble chiSquaredAgainst(Distortion other) {
        if (!spectrometer().equals(other.spectrometer())) {
            return OptionalDouble.empty();
        }
        double[] difference = share.intensity().clone();
        LinearAlgebra.addScaled(-1, other.intensity().toArray(), difference);
        return OptionalDouble.of(channels.chiSquared(difference));
    }
}
