package org.heatprint.detectors.cmb.candl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.heatprint.api.InputException;
import org.heatprint.api.Series;
import org.heatprint.api.likelihood.DataFiles;
import org.heatprint.detectors.cmb.bands.Window;

/**
 * A likelihood's window functions. The first column of a file is l. Either each spectrum has a file with a column for
 * each bin, or each bin has a file with a column for each spectrum.
 */
final class WindowFolder {

    private final DataFiles files;
    private final String folder;
    private final List<Measured> spectra;
    private final boolean byBin;

    WindowFolder(DataFiles files, String folder, List<Measured> spectra) {
        this.files = files;
        this.folder = folder.endsWith("/") ? folder : folder + "/";
        this.spectra = spectra;
        byBin = !spectra.stream().map(this::ofSpectrum).allMatch(files::has) && files.has(ofBin(0));
    }

    private String ofSpectrum(Measured spectrum) {
        return folder + spectrum.name().replace(' ', '_') + "_window_functions.txt";
    }

    private String ofBin(int bin) {
        return folder + "window_" + (bin + 1) + ".txt";
    }

    List<String> names() {
        return byBin
                ? IntStream.range(
                                0,
                                spectra.stream().mapToInt(Measured::bins).max().orElseThrow())
                        .mapToObj(this::ofBin)
                        .toList()
                : spectra.stream().map(this::ofSpectrum).toList();
    }

    /** Where the files' range of l ends. */
    int lastMultipole() {
        Series multipoles = files.columns(names().get(0)).get(0);
        return (int) multipoles.get(multipoles.size() - 1);
    }

    /** One for each band power, in order. */
    List<Window> read() {
        Map<String, List<Series>> tables = new HashMap<>();
        List<Window> windows = new ArrayList<>();
        for (int s = 0; s < spectra.size(); s++) {
            Measured one = spectra.get(s);
            for (int bin = 0; bin < one.bins(); bin++) {
                List<Series> table = tables.computeIfAbsent(
                        byBin ? ofBin(bin) : ofSpectrum(one), name -> table(name, byBin ? spectra.size() : one.bins()));
                windows.add(Window.of(
                        windows.size(), one.spectrum(), (int) table.get(0).get(0), table.get(1 + (byBin ? s : bin))));
            }
        }
        return windows;
    }

    private List<Series> table(String name, int windows) {
        List<Series> columns = files.columns(name);
        if (columns.size() != windows + 1) {
            throw new InputException(
                    name + " has " + columns.size() + " columns, where spectra_info implies l and " + windows
                            + " windows.",
                    "Check that both are of one release.");
        }
        Series multipoles = columns.get(0);
        int first = (int) multipoles.get(0);
        if (first < 0
                || first > 2
                || multipoles.get(multipoles.size() - 1) != lastMultipole()
                || IntStream.range(0, multipoles.size()).anyMatch(row -> multipoles.get(row) != first + row)) {
            throw new InputException(
                    "The first column of " + name + " is not every l from 2 to " + lastMultipole() + ".",
                    "All the windows must cover the same multipoles. The file may be cut short.");
        }
        columns.forEach(column -> Tables.requireModest(column.toArray(), name));
        return columns;
    }
}
