package org.heatprint.detectors.spectrometers;

import org.heatprint.api.Citation;
import org.heatprint.api.Descriptor;
import org.heatprint.api.Detector;
import org.heatprint.api.DetectorModel;
import org.heatprint.api.Inputs;
import org.heatprint.api.Parameters;
import org.osgi.service.component.annotations.Component;

/** PRISM as in Lucca et al. 2019, section 3.3: PIXIE's channels with a tenth of the noise. */
@Component(service = DetectorModel.class)
public final class Prism implements DetectorModel {
    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                        "prism",
                        "PRISM: 30 to 1005 GHz by 15, at 0.5 Jy/sr",
                        new Citation("André et al. 2014", "1310.1554"),
                        Pixie.gridWithNoise(0.5))
                .valid("Foregrounds are taken as removed");
    }

    @Override
    public Detector bind(Parameters p, Inputs inputs) {
        return new Pixie().bind(p, inputs);
    }
}
