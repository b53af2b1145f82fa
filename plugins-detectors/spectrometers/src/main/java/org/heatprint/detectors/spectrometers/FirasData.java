package org.heatprint.detectors.spectrometers;

import java.util.ArrayList;
import java.util.List;
import org.heatprint.api.Descriptor;
import org.heatprint.api.Detector;
import org.heatprint.api.DetectorModel;
import org.heatprint.api.Inputs;
import org.heatprint.api.Measurement;
import org.heatprint.api.Named;
import org.heatprint.api.Parameters;
import org.heatprint.api.Series;
import org.heatprint.api.Spectrometer;
import org.osgi.service.component.annotations.Component;

/** What FIRAS measured: its residuals, with C_ij = σ_i σ_j Q(|i − j|), and the Galaxy's spectrum to fit beside them. */
@Component(service = DetectorModel.class)
public final class FirasData implements DetectorModel {
    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                        "firas-data",
                        "The spectrum that FIRAS measured, with its correlations and the Galactic template",
                        FirasTable.SOURCE,
                        List.of())
                .valid("Statistical errors only: the published limits on μ and y add systematic ones");
    }

    @Override
    public boolean hasData() {
        return true;
    }

    @Override
    public Detector bind(Parameters p, Inputs inputs) {
        int count = FirasTable.FREQUENCY.size();
        List<Spectrometer.Channel> channels = new ArrayList<>();
        List<Series> correlation = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int row = i;
            channels.add(new Spectrometer.Channel(FirasTable.FREQUENCY.get(i), 0, FirasTable.ERROR.get(i)));
            correlation.add(Series.generate(count, column -> FirasTable.CORRELATION.get(Math.abs(row - column))));
        }
        return new Spectrometer(channels, correlation)
                .with(new Measurement("FIRAS", FirasTable.RESIDUAL, List.of(new Named<>("galaxy", FirasTable.GALAXY))));
    }
}
