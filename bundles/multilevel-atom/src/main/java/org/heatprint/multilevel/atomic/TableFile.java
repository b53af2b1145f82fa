package org.heatprint.multilevel.atomic;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** The stored form of a table: a version, the number of rows, and each row as its length and its floats. */
final class TableFile {
    private static final int VERSION = 1;

    private TableFile() {}

    /** One of this bundle's tables. */
    static List<double[]> read(String name) {
        try (InputStream resource = Objects.requireNonNull(TableFile.class.getResourceAsStream(name + ".bin"), name)) {
            ByteBuffer bytes = ByteBuffer.wrap(resource.readAllBytes());
            if (bytes.getInt() != VERSION) {
                throw new IllegalStateException("The table " + name + " has another version than its reader.");
            }
            double[][] rows = new double[bytes.getInt()][];
            for (int i = 0; i < rows.length; i++) {
                rows[i] = new double[bytes.getInt()];
                for (int j = 0; j < rows[i].length; j++) {
                    rows[i][j] = bytes.getFloat();
                }
            }
            return List.of(rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void write(Path folder, String name, List<double[]> rows) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(
                4 * (2 + rows.stream().mapToInt(row -> 1 + row.length).sum()));
        bytes.putInt(VERSION).putInt(rows.size());
        for (double[] row : rows) {
            bytes.putInt(row.length);
            for (double value : row) {
                if (!Float.isFinite((float) value)) {
                    throw new IllegalStateException("The table " + name + " would hold " + value + ".");
                }
                bytes.putFloat((float) value);
            }
        }
        Files.write(folder.resolve(name + ".bin"), bytes.array());
    }
}
