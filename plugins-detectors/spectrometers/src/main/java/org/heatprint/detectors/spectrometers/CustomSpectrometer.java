package org.heatprint.detectors.spectrometers;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.heatprint.api.Citation;
import org.heatprint.api.Descriptor;
import org.heatprint.api.Detector;
import org.heatprint.api.DetectorModel;
import org.heatprint.api.Inputs;
import org.heatprint.api.Parameter;
import org.heatprint.api.Parameters;
import org.heatprint.api.Spectrometer;
import org.osgi.service.component.annotations.Component;

/** The detector that a scenario defines by itself: a grid, a table, or a list of such bands. */
@Component(service = DetectorModel.class)
public final class CustomSpectrometer implements DetectorModel {
    static final Parameter<List<Parameters>> BANDS = Parameter.groups("bands", Band.PARAMETERS)
            .summary("Several grids or tables; a band without its own noise, duration or width takes the detector's")
            .insteadOf(Band.NU_MIN, Band.NU_MAX, Band.NU_STEP, Band.FILE);

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                "custom",
                "A spectrometer given as a grid, a table or bands",
                Citation.NONE,
                Stream.concat(Band.PARAMETERS.stream(), Stream.of(BANDS, Covariance.FILE))
                        .toList());
    }

    @Override
    public boolean definesNewDetectors() {
        return true;
    }

    @Override
    public Detector bind(Parameters p, Inputs inputs) {
        List<Spectrometer.Channel> channels = new ArrayList<>();
        for (Parameters band : p.has(BANDS) ? p.get(BANDS) : List.of(p)) {
            channels.addAll(Band.channels(band, p, inputs::warn));
            Band.requireFewEnough(channels.size());
        }
        return Covariance.apply(p, channels, inputs::warn);
    }
}
