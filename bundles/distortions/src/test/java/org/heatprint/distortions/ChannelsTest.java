package org.heatprint.distortions;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.heatprint.api.Series;
import org.heatprint.api.Shape;
import org.heatprint.api.Spectrometer;
import org.heatprint.numerics.LinearAlgebra;
import org.junit.jupiter.api.Test;

class ChannelsTest {
    private static Spectrometer pixie() {
        return new Spectrometer(IntStream.rangeClosed(2, 67)
                .mapToObj(i -> new Spectrometer.Channel(15e9 * i, 0, 5e-26))
                .toList());
    }

    @Test
    void aWideChannelAveragesOverItsBand() {
        Channels channels = new Channels(new Spectrometer(List.of(new Spectrometer.Channel(500e9, 998e9, 1))), 2.7255);
        // The mean of 1/ν from 1 to 999 GHz. Six Gauss points on an octave leave 1e-9.
        assertEquals(1, channels.observe(frequency -> 1 / frequency, List.of())[0] / (Math.log(999) / 998e9), 1e-8);
    }

    @Test
    void aSecondOrderShiftIsPlancksLawAtTheNewTemperature() {
        double g = 1e-4;
        double x = 6.62607015e-34 * 150e9 / (1.380649e-23 * 2.7255);
        double exact = Shape.intensityPerOccupation(150e9) * (1 / Math.expm1(x / (1 + g)) - 1 / Math.expm1(x));
        assertEquals(1, new Channels(pixie(), 2.7255).temperatureShift(g)[8] / exact, 10 * g * g);
    }

    @Test
    void aWarmerBlackbodyCostsOnlyItsPrior() {
        Channels channels = new Channels(pixie(), 2.7255);
        // Were the shift linear, its g²Y/2 would pass for y = 2.4e-8, with χ² over 1000.
        assertEquals(1, channels.chiSquared(channels.temperatureShift(2.2e-4)), 1e-6);
    }

    @Test
    void correlatedNoiseIsWeighedByItsInverse() {
        Spectrometer pair = new Spectrometer(
                List.of(new Spectrometer.Channel(2e11, 0, 2), new Spectrometer.Channel(1e11, 0, 1)),
                List.of(Series.of(1, 0.5), Series.of(0.5, 1)));
        double[] white = new Channels(pair, 2.7255).whiten(new double[] {3, 2});
        assertEquals((9 + 1 - 2 * 0.5 * 3 * 1) / (1 - 0.25), LinearAlgebra.dot(white, white), 1e-12);
    }
}
