package org.heatprint.classinput;

import static org.heatprint.api.Constants.BOLTZMANN;
import static org.heatprint.api.Constants.JANSKY;
import static org.heatprint.api.Constants.PLANCK;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.heatprint.api.Anisotropies;
import org.heatprint.api.Background;
import org.heatprint.api.Citation;
import org.heatprint.api.Descriptor;
import org.heatprint.api.Distortion;
import org.heatprint.api.Heating;
import org.heatprint.api.InputException;
import org.heatprint.api.Inputs;
import org.heatprint.api.Node;
import org.heatprint.api.Parameter;
import org.heatprint.api.Parameters;
import org.heatprint.api.Product;
import org.heatprint.api.Products;
import org.heatprint.api.Series;
import org.heatprint.api.Shape;
import org.heatprint.api.Spectrometer;
import org.heatprint.api.Unit;
import org.heatprint.api.report.Data;
import org.heatprint.api.report.Output;
import org.osgi.service.component.annotations.Component;

/**
 * The output {@code class-tables}: files with CLASS's names, columns and units, for scripts that were written for
 * those.
 */
@Component(service = Node.class)
public final class ClassTables implements Output<ClassTables.Tables> {
    static final Parameter<String> PREFIX = Parameter.text("prefix")
            .summary("The start of the files' names; CLASS's root without its folder")
            .optional();
    static final Parameter<Boolean> WITH_SHIFT =
            Parameter.flag("with_g").summary("Count the temperature shift in SD_tot, as sd_include_g_distortion does");

    static final Parameter<Boolean> CL = Parameter.flag("cl").summary("Write cl.dat and cl_lensed.dat too");

    /** The text of each file, by its name. */
    public record Tables(Map<String, String> files) {}

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                        "class-tables",
                        "The distortion, heating, thermodynamics and C_l tables, as CLASS writes them",
                        Citation.NONE,
                        List.of(PREFIX, WITH_SHIFT, CL))
                .needing(Products.DISTORTION, Products.HEATING, Products.THERMAL_HISTORY);
    }

    @Override
    public List<Product<?>> needs(Parameters p) {
        List<Product<?>> needs = new ArrayList<>(descriptor().needs());
        if (p.get(CL)) {
            needs.add(Products.ANISOTROPIES);
        }
        return needs;
    }

    @Override
    public Product<Tables> product() {
        return Product.of("class-tables", Tables.class);
    }

    @Override
    public Tables bind(Parameters p, Inputs inputs) {
        String prefix = p.has(PREFIX) ? p.get(PREFIX) : "";
        if (!prefix.matches("(\\w[\\w.+-]{0,150})?")) {
            throw new InputException(
                    PREFIX,
                    "'" + prefix + "' cannot start a file's name.",
                    "Use letters, digits and _ . + - only; --out names the folder.");
        }
        Map<String, String> files = new TreeMap<>();
        files.put(
                prefix + "sd_distortions.dat",
                distortions(inputs.get(Products.DISTORTION), inputs.background(), p.get(WITH_SHIFT)));
        files.put(prefix + "sd_heating.dat", heating(inputs.get(Products.HEATING)));
        files.put(
                prefix + "thermodynamics.dat",
                text(
                        "x_e is per hydrogen nucleus; kappa' is in conformal time; dTb is dT_m/dz",
                        Thermodynamics.columns(inputs.background(), inputs.get(Products.THERMAL_HISTORY))));
        if (p.get(CL)) {
            Anisotropies sky = inputs.get(Products.ANISOTROPIES);
            files.put(prefix + "cl.dat", spectra(sky.unlensed(), sky.potential(), inputs.background()));
            files.put(prefix + "cl_lensed.dat", spectra(sky.lensed(), sky.potential(), inputs.background()));
        }
        return new Tables(Collections.unmodifiableMap(files));
    }

    @Override
    public long bytes(Tables tables) {
        return tables.files.values().stream().mapToLong(String::length).sum();
    }

    @Override
    public Data.Fields fields(Tables tables) {
        return Data.fields().with("class_tables", Data.texts(tables.files.keySet()));
    }

    @Override
    public Map<String, String> files(Tables tables) {
        return tables.files;
    }

    private static String distortions(Distortion distortion, Background background, boolean withShift) {
        double temperature = background.cosmology().cmbTemperature();
        List<Spectrometer.Channel> channels = distortion.spectrometer().channels();
        Series frequency = Series.generate(channels.size(), i -> channels.get(i).frequency());
        Function<Shape, Series> part =
                shape -> frequency.map(nu -> distortion.amplitude(shape) * shape.intensity(nu, temperature) / JANSKY);
        Series shift = part.apply(Shape.TEMPERATURE_SHIFT).map(value -> withShift ? value : 0);
        Series intensity = distortion.intensity();
        Map<String, Series> columns = new LinkedHashMap<>();
        columns.put("Dimensionless frequency x", frequency.map(nu -> PLANCK * nu / (BOLTZMANN * temperature)));
        columns.put("Frequency nu [GHz]", frequency.map(Unit.GHZ::fromSi));
        columns.put("SD_tot", Series.generate(channels.size(), i -> intensity.get(i) / JANSKY + shift.get(i)));
        columns.put("SD[g]", shift);
        columns.put("SD[y]", part.apply(Shape.Y));
        columns.put("SD[mu]", part.apply(Shape.MU));
        for (int k = 0; k < distortion.residual().size(); k++) {
            double amplitude = distortion.residual().get(k);
            columns.put("SD[e_" + k + "]", distortion.residualShapes().get(k).map(shape -> amplitude * shape / JANSKY));
        }
        return text(
                "In 1e-26 W/m^2/Hz/sr. SD_tot holds the whole residual, and not only the components listed", columns);
    }

    private static String spectra(Anisotropies.Spectra spectra, Series potential, Background background) {
        double temperature = background.cosmology().cmbTemperature();
        Series l = Series.generate(potential.size() - 2, i -> i + 2);
        UnaryOperator<Series> band = spectrum -> l.map(at -> at * (at + 1) / (2 * Math.PI) * spectrum.get((int) at));
        UnaryOperator<Series> relative =
                spectrum -> band.apply(spectrum).map(value -> value / (temperature * temperature));
        Map<String, Series> columns = new LinkedHashMap<>();
        columns.put("l", l);
        columns.put("TT", relative.apply(spectra.tt()));
        columns.put("EE", relative.apply(spectra.ee()));
        columns.put("TE", relative.apply(spectra.te()));
        columns.put("BB", relative.apply(spectra.bb()));
        columns.put("phiphi", band.apply(potential));
        return text("l(l+1) C_l/2pi, without a unit. Lensing uses the linear P(k)", columns);
    }

    private static String heating(Heating heating) {
        Series z = heating.redshifts();
        Series perEFold = z.map(at -> heating.sources().stream()
                .mapToDouble(source -> source.value().rate(at))
                .sum());
        Map<String, Series> columns = new LinkedHashMap<>();
        columns.put("Redshift z", z);
        columns.put("Heat  [-]", Series.generate(z.size(), i -> perEFold.get(i) / (1 + z.get(i))));
        columns.put("LHeat [-]", perEFold);
        return text("Heat is the photons' fractional gain of energy per unit z, and LHeat per unit ln(1+z)", columns);
    }

    private static String text(String remark, Map<String, Series> columns) {
        StringBuilder text = new StringBuilder("# " + remark + "\n#\n#");
        int number = 0;
        for (String name : columns.keySet()) {
            text.append(String.format(Locale.ROOT, "  %3d:%-19s", ++number, name));
        }
        for (int row = 0; row < columns.values().iterator().next().size(); row++) {
            text.append('\n');
            for (Series column : columns.values()) {
                text.append(String.format(Locale.ROOT, " %24.12e", column.get(row)));
            }
        }
        return text.append('\n').toString();
    }
}
