package org.heatprint.detectors.foregrounds;

import org.heatprint.api.Descriptor;
import org.heatprint.api.Foreground;
import org.heatprint.api.ForegroundModel;
import org.heatprint.api.Inputs;
import org.heatprint.api.Parameters;
import org.osgi.service.component.annotations.Component;

/** The cosmic infrared background, as a modified blackbody. */
@Component(service = ForegroundModel.class)
public final class InfraredBackground implements ForegroundModel {
    private static final Greybody GRAINS = new Greybody(3.46e5, 0.86, 18.8);

    @Override
    public Descriptor descriptor() {
        return GRAINS.descriptor("cib", "The cosmic infrared background, as a modified blackbody");
    }

    @Override
    public Foreground bind(Parameters p, Inputs inputs) {
        return GRAINS.bind(p);
    }
}
