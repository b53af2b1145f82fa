package org.heatprint.detectors.foregrounds;

import org.heatprint.api.Descriptor;
import org.heatprint.api.Foreground;
import org.heatprint.api.ForegroundModel;
import org.heatprint.api.Inputs;
import org.heatprint.api.Parameters;
import org.osgi.service.component.annotations.Component;

/** The Galaxy's thermal dust, as a modified blackbody. */
@Component(service = ForegroundModel.class)
public final class Dust implements ForegroundModel {
    private static final Greybody GRAINS = new Greybody(1.36e6, 1.53, 21);

    @Override
    public Descriptor descriptor() {
        return GRAINS.descriptor("dust", "The Galaxy's thermal dust, as a modified blackbody");
    }

    @Override
    public Foreground bind(Parameters p, Inputs inputs) {
        return GRAINS.bind(p);
    }
}
