package org.heatprint.api;

import static org.heatprint.api.Constants.JANSKY;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A detector of the CMB's mean spectrum. Its channels may be uneven, wide or overlapping. */
public final class Spectrometer implements Detector {
    /** The band that the physics covers, in Hz. */
    public static final double LOWEST_FREQUENCY = 1e8;

    public static final double HIGHEST_FREQUENCY = 2e13;

    /**
     * One channel.
     *
     * @param frequency its centre, in Hz
     * @param width in Hz; the signal is averaged over it, and 0 means the centre alone
     * @param noise 1σ, in W/m²/Hz/sr
     */
    public record Channel(double frequency, double width, double noise) {
        public Channel {
            if (!(width >= 0 && frequency - width / 2 >= LOWEST_FREQUENCY && frequency <= HIGHEST_FREQUENCY)) {
                throw new InputException(
                        "A channel at " + frequency / 1e9 + " GHz of width " + width / 1e9
                                + " GHz does not lie within 0.1 to 20000 GHz.",
                        "Check the unit of the frequencies, and the width.");
            }
            if (!(noise > 0 && Double.isFinite(noise))) {
                throw new InputException(
                        "The channel at " + frequency / 1e9 + " GHz has the noise " + noise / JANSKY + " Jy/sr.",
                        "Noise must be above zero. Leave out a channel that is not used.");
            }
        }
    }

    private final List<Channel> channels;
    private final List<Series> correlation;
    private final Optional<Measurement> measurement;

    /** Channels with independent errors, in any order. */
    public Spectrometer(List<Channel> channels) {
        this(channels, List.of());
    }

    /** Channels with the rows of their correlation matrix, in the same order. */
    public Spectrometer(List<Channel> channels, List<Series> correlation) {
        int count = channels.size();
        if (count == 0) {
            throw new InputException("The detector has no channels.", "Give at least one.");
        }
        boolean square = correlation.size() == count && correlation.stream().allMatch(row -> row.size() == count);
        if (!correlation.isEmpty() && !square) {
            throw new IllegalArgumentException("the correlation matrix is not " + count + " by " + count);
        }
        List<Integer> order = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> channels.get(i).frequency()))
                .toList();
        this.measurement = Optional.empty();
        this.channels = order.stream().map(channels::get).toList();
        this.correlation = correlation.isEmpty()
                ? List.of()
                : order.stream()
                        .map(i -> Series.generate(count, j -> correlation.get(i).get(order.get(j))))
                        .toList();
    }

    private Spectrometer(Spectrometer mock, Measurement measurement) {
        this.channels = mock.channels;
        this.correlation = mock.correlation;
        this.measurement = Optional.of(measurement);
    }

    /** This spectrometer with what it found. Its model must say that it {@link DetectorModel#hasData}. */
    public Spectrometer with(Measurement found) {
        if (found.residual().size() != channels.size()) {
            throw new IllegalArgumentException("the measurement does not have " + channels.size() + " channels");
        }
        return new Spectrometer(this, found);
    }

    /** Nothing for a mock, which is given a scenario as its sky. */
    public Optional<Measurement> measurement() {
        return measurement;
    }

    /** By ascending frequency. */
    public List<Channel> channels() {
        return channels;
    }

    /** The rows of the correlation matrix, in the order of {@link #channels()}; none if the errors are independent. */
    public List<Series> correlation() {
        return correlation;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Spectrometer that
                && channels.equals(that.channels)
                && correlation.equals(that.correlation)
                && measurement.equals(that.measurement);
    }

    @Override
    public int hashCode() {
        return channels.hashCode();
    }
}
