package org.heatprint.detectors.spectrometers;

import java.util.List;
import org.heatprint.api.Citation;
import org.heatprint.api.Descriptor;
import org.heatprint.api.Detector;
import org.heatprint.api.DetectorModel;
import org.heatprint.api.Inputs;
import org.heatprint.api.Parameter;
import org.heatprint.api.Parameters;
import org.osgi.service.component.annotations.Component;

/** PIXIE as in Lucca et al. 2019, section 3.3: 66 independent channels, with those above 1 THz spent on foregrounds. */
@Component(service = DetectorModel.class)
public final class Pixie implements DetectorModel {
    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                        "pixie",
                        "PIXIE: 30 to 1005 GHz by 15, at 5 Jy/sr",
                        new Citation("Kogut et al. 2011", "1105.2044"),
                        gridWithNoise(5))
                .valid("Foregrounds are taken as removed");
    }

    @Override
    public Detector bind(Parameters p, Inputs inputs) {
        return Covariance.apply(p, Band.channels(p, p, inputs::warn), inputs::warn);
    }

    static List<Parameter<?>> gridWithNoise(double noise) {
        return List.of(
                Band.NU_MIN.orElse(30.0),
                Band.NU_MAX.orElse(1005.0),
                Band.NU_STEP.orElse(15.0),
                Band.NOISE.orElse(noise),
                Band.SENSITIVITY,
                Band.DURATION,
                Band.WIDTH,
                Covariance.FILE);
    }
}
