package org.heatprint.detectors.cmb.candl;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.stream.DoubleStream;
import org.heatprint.api.InputException;
import org.heatprint.api.likelihood.DataFiles;
import org.heatprint.api.report.Format;

/** The vectors and matrices of a likelihood: text, or raw little-endian doubles in a {@code .bin} file. */
final class Tables {

    /** Of a correlation. Text files keep at least five digits. */
    private static final double ASYMMETRY = 1e-4;

    /** Far above any band power, covariance or weight, yet the products of a few such numbers are still finite. */
    private static final double LARGEST = 1e50;

    private Tables() {}

    /** All the numbers of a file, which must be as many as the likelihood's description implies. */
    static double[] numbers(DataFiles files, String name, long count) {
        double[] numbers;
        if (name.endsWith(".bin")) {
            DoubleBuffer stored = ByteBuffer.wrap(files.bytes(name))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asDoubleBuffer();
            numbers = new double[stored.remaining()];
            stored.get(numbers);
        } else if (name.matches(".*\\.(npy|npz|fits)")) {
            throw new InputException(
                    name + " is in a format that is not implemented.", "Save it as text, with numpy.savetxt.");
        } else {
            numbers = files.columns(name).stream()
                    .flatMapToDouble(column -> DoubleStream.of(column.toArray()))
                    .toArray();
        }
        if (numbers.length != count || !DoubleStream.of(numbers).allMatch(Double::isFinite)) {
            throw new InputException(
                    name + " holds "
                            + DoubleStream.of(numbers).filter(Double::isFinite).count()
                            + " finite numbers, where the YAML file implies " + count + ".",
                    "The file may be cut short, or of another release. Copy it again.");
        }
        requireModest(numbers, name);
        return numbers;
    }

    static void requireModest(double[] numbers, String name) {
        for (double number : numbers) {
            if (Math.abs(number) > LARGEST) {
                throw new InputException(
                        name + " holds " + Format.rounded(number) + ", which is too large for a likelihood of the CMB.",
                        "The file may be damaged or, if it is binary, not of little-endian doubles. Copy it again.");
            }
        }
    }

    static double[][] covariance(DataFiles files, String name, int size) {
        double[] stored = numbers(files, name, (long) size * size);
        double[][] covariance = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                double scale = Math.sqrt(Math.abs(stored[i * size + i] * stored[j * size + j]));
                if (Math.abs(stored[i * size + j] - stored[j * size + i]) > ASYMMETRY * scale) {
                    throw new InputException(
                            "The covariance in " + name + " is not symmetric in row " + (i + 1) + " and column "
                                    + (j + 1) + ".",
                            "Copy it again.");
                }
                covariance[i][j] = (stored[i * size + j] + stored[j * size + i]) / 2;
            }
        }
        return covariance;
    }
}
