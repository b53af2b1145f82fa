package org.heatprint.detectors.spectrometers;

import java.util.List;
import java.util.stream.IntStream;
import org.heatprint.api.Descriptor;
import org.heatprint.api.Detector;
import org.heatprint.api.DetectorModel;
import org.heatprint.api.Inputs;
import org.heatprint.api.Parameters;
import org.heatprint.api.Spectrometer;
import org.osgi.service.component.annotations.Component;

/**
 * A mock of COBE's FIRAS: the channels and errors of Fixsen et al. 1996 (ApJ 473, 576), table 4, taken as independent.
 */
@Component(service = DetectorModel.class)
public final class Firas implements DetectorModel {
    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                        "firas",
                        "COBE's FIRAS: 43 channels from 68 to 639 GHz, with its published errors",
                        FirasTable.SOURCE,
                        List.of(Band.NOISE, Band.WIDTH, Covariance.FILE))
                .valid("A mock: no measured data, and no correlations unless a covariance is given");
    }

    @Override
    public Detector bind(Parameters p, Inputs inputs) {
        double width = p.has(Band.WIDTH) ? p.get(Band.WIDTH) : 0;
        List<Spectrometer.Channel> channels = IntStream.range(0, FirasTable.FREQUENCY.size())
                .mapToObj(i -> new Spectrometer.Channel(
                        FirasTable.FREQUENCY.get(i),
                        width,
                        p.has(Band.NOISE) ? p.get(Band.NOISE) : FirasTable.ERROR.get(i)))
                .toList();
        return Covariance.apply(p, channels, inputs::warn);
    }
}
