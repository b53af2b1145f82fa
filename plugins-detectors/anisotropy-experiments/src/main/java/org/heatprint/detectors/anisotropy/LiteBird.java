package org.heatprint.detectors.anisotropy;

import org.heatprint.api.Descriptor;
import org.heatprint.api.Detector;
import org.heatprint.api.DetectorModel;
import org.heatprint.api.Inputs;
import org.heatprint.api.Parameters;
import org.osgi.service.component.annotations.Component;

/** LiteBIRD's 140 GHz channel; the others are taken as spent on foregrounds. */
@Component(service = DetectorModel.class)
public final class LiteBird implements DetectorModel {
    private static final MockSurvey SURVEY = new MockSurvey(
            new MockSurvey.Coverage(0.70, 2, 2, 1350),
            new MockSurvey.LensingNoise(3.1e-7, 390, 4),
            MockSurvey.channel(31, 4.1, 5.8));

    @Override
    public Descriptor descriptor() {
        return SURVEY.descriptor("litebird", "LiteBIRD: l = 2 to 1350 on 70% of the sky");
    }

    @Override
    public Detector bind(Parameters p, Inputs inputs) {
        return SURVEY.bind(p);
    }
}
