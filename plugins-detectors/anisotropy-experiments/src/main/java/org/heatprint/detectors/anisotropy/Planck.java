package org.heatprint.detectors.anisotropy;

import org.heatprint.api.Descriptor;
import org.heatprint.api.Detector;
import org.heatprint.api.DetectorModel;
import org.heatprint.api.Inputs;
import org.heatprint.api.Parameters;
import org.osgi.service.component.annotations.Component;

/** A mock of Planck's 100 and 143 GHz channels, whose noise is set to give the errors of the real mission. */
@Component(service = DetectorModel.class)
public final class Planck implements DetectorModel {
    private static final MockSurvey SURVEY = new MockSurvey(
            new MockSurvey.Coverage(0.57, 2, 2, 3000),
            new MockSurvey.LensingNoise(1.75e-7, 210, 1.2),
            MockSurvey.channel(10.0, 68.0, 109.0),
            MockSurvey.channel(7.1, 42.6, 80.94));

    @Override
    public Descriptor descriptor() {
        return SURVEY.descriptor("planck", "Planck's anisotropies, as a mock: l = 2 to 3000 on 57% of the sky");
    }

    @Override
    public Detector bind(Parameters p, Inputs inputs) {
        return SURVEY.bind(p);
    }
}
