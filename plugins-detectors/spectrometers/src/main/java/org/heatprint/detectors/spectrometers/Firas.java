package org.heatprint.detectors.spectrometers;

import static org.heatprint.api.Constants.JANSKY;
import static org.heatprint.api.Constants.SPEED_OF_LIGHT;

import java.util.List;
import java.util.stream.Stream;
import org.heatprint.api.Citation;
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
    /** The wavenumber in 1/cm, and the error in kJy/sr. */
    private static final double[][] TABLE = {
        {2.27, 14},
        {2.72, 19},
        {3.18, 25},
        {3.63, 23},
        {4.08, 22},
        {4.54, 21},
        {4.99, 18},
        {5.45, 18},
        {5.90, 16},
        {6.35, 14},
        {6.81, 13},
        {7.26, 12},
        {7.71, 11},
        {8.17, 10},
        {8.62, 11},
        {9.08, 12},
        {9.53, 14},
        {9.98, 16},
        {10.44, 18},
        {10.89, 22},
        {11.34, 22},
        {11.80, 23},
        {12.25, 23},
        {12.71, 23},
        {13.16, 22},
        {13.61, 21},
        {14.07, 20},
        {14.52, 19},
        {14.97, 19},
        {15.43, 19},
        {15.88, 21},
        {16.34, 23},
        {16.79, 26},
        {17.24, 28},
        {17.70, 30},
        {18.15, 32},
        {18.61, 33},
        {19.06, 35},
        {19.51, 41},
        {19.97, 55},
        {20.42, 88},
        {20.87, 155},
        {21.33, 282}
    };

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                        "firas",
                        "COBE's FIRAS: 43 channels from 68 to 639 GHz, with its published errors",
                        new Citation("Fixsen et al. 1996", "astro-ph/9605054"),
                        List.of(Band.NOISE, Band.WIDTH, Covariance.FILE))
                .valid("A mock: no measured data, and no correlations unless a covariance is given");
    }

    @Override
    public Detector bind(Parameters p, Inputs inputs) {
        double width = p.has(Band.WIDTH) ? p.get(Band.WIDTH) : 0;
        List<Spectrometer.Channel> channels = Stream.of(TABLE)
                .map(row -> new Spectrometer.Channel(
                        row[0] * 100 * SPEED_OF_LIGHT,
                        width,
                        p.has(Band.NOISE) ? p.get(Band.NOISE) : row[1] * 1e3 * JANSKY))
                .toList();
        return Covariance.apply(p, channels, inputs::warn);
    }
}
