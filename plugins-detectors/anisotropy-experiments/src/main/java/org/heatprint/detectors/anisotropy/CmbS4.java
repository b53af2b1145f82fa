package org.heatprint.detectors.anisotropy;

import org.heatprint.api.Descriptor;
import org.heatprint.api.Detector;
import org.heatprint.api.DetectorModel;
import org.heatprint.api.Inputs;
import org.heatprint.api.Parameters;
import org.osgi.service.component.annotations.Component;

/** CMB-S4 as one channel. Beside a satellite it leaves l ≤ 50, which is hard from the ground, to that. */
@Component(service = DetectorModel.class)
public final class CmbS4 implements DetectorModel {
    private static final MockSurvey SURVEY = new MockSurvey(
            new MockSurvey.Coverage(0.40, 30, 51, 3000),
            new MockSurvey.LensingNoise(3.2e-9, 500, 1.4),
            MockSurvey.channel(3, 1.0, 1.41));

    @Override
    public Descriptor descriptor() {
        return SURVEY.descriptor("cmb-s4", "CMB-S4: l = 30 to 3000 on 40% of the sky");
    }

    @Override
    public Detector bind(Parameters p, Inputs inputs) {
        return SURVEY.bind(p);
    }
}
