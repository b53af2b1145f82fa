package org.heatprint.distortions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.heatprint.api.Branching;
import org.heatprint.api.Citation;
import org.heatprint.api.Descriptor;
import org.heatprint.api.Distortion;
import org.heatprint.api.Heating;
import org.heatprint.api.InputException;
import org.heatprint.api.Inputs;
import org.heatprint.api.Named;
import org.heatprint.api.Node;
import org.heatprint.api.Parameters;
import org.heatprint.api.Product;
import org.heatprint.api.Products;
import org.heatprint.api.Shape;
import org.heatprint.api.Signal;
import org.heatprint.api.Spectrometer;
import org.heatprint.api.report.Data;
import org.heatprint.api.report.Figure;
import org.heatprint.api.report.Format;
import org.heatprint.api.report.Headline;
import org.heatprint.api.report.Sheet;
import org.heatprint.internal.stages.Deposit;
import org.heatprint.internal.stages.Links;
import org.heatprint.internal.stages.MainOutput;
import org.heatprint.internal.stages.PhotonSpectrum;
import org.osgi.service.component.annotations.Component;

/** Adds up the sources in the detector's channels, and is the output {@code distortion}. */
@Component(service = Node.class)
public final class DistortionNode implements MainOutput<Distortion> {
    /** As for heating: the limit of linear theory, in Δρ/ρ. */
    private static final double LINEAR_LIMIT = 0.01;

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                        "distortion",
                        "μ, y, the spectrum and its signal-to-noise",
                        new Citation("Lucca et al. 2019", "1910.04619"),
                        List.of())
                .needing(
                        Products.DETECTOR,
                        Channels.PRODUCT,
                        Products.HEATING,
                        Links.PHOTON_SPECTRA,
                        Links.DEPOSITS,
                        Products.THERMAL_HISTORY,
                        Products.SIGNALS,
                        Products.BRANCHING);
    }

    @Override
    public Product<Distortion> product() {
        return Products.DISTORTION;
    }

    @Override
    public Distortion bind(Parameters p, Inputs inputs) {
        Channels channels = inputs.get(Channels.PRODUCT);
        Branching branching = inputs.get(Products.BRANCHING);
        // A cascade gives both heat and photons, under one name.
        Map<String, Share> shares = new LinkedHashMap<>();
        for (Named<Heating.Curve> heat : inputs.get(Products.HEATING).sources()) {
            shares.put(heat.name(), Share.ofHeat(heat.value(), branching, channels));
        }
        for (Named<PhotonSpectrum> photons : inputs.get(Links.PHOTON_SPECTRA)) {
            Share share = Share.ofPhotons(photons.value(), channels, fit(channels, inputs));
            // A cascade's energy is counted, and checked, with its heat.
            boolean checked = photons.value().energy() == 0 && shares.containsKey(photons.name());
            shares.merge(photons.name(), checked ? share : linear(photons.name(), share, inputs), Share::plus);
        }
        List<String> unsubtracted = new ArrayList<>();
        for (Named<Signal> signal : inputs.get(Products.SIGNALS)) {
            Share share = Share.ofSignal(signal.value(), channels);
            shares.put(signal.name(), linear(signal.name(), share, inputs));
            if (!share.isJustItsShapes(channels)) {
                unsubtracted.add(signal.name());
            }
        }
        String scheme = inputs.providerOf(Products.BRANCHING);
        String detector = inputs.providerOf(Products.DETECTOR);
        Optional<PrincipalComponents> components =
                branching instanceof ExactBranching.Exact exact ? Optional.of(exact.components()) : Optional.empty();
        Share total = Share.none(channels);
        List<Named<Distortion>> sources = new ArrayList<>();
        for (Map.Entry<String, Share> share : shares.entrySet()) {
            total = total.plus(share.getValue());
            sources.add(new Named<>(
                    share.getKey(),
                    new ObservedDistortion(
                            share.getValue(), channels, components, List.of(), scheme, detector, "", List.of())));
        }
        String efficiencies =
                Deposit.summary(inputs.get(Links.DEPOSITS), inputs.background(), inputs.get(Products.THERMAL_HISTORY));
        return new ObservedDistortion(
                total,
                channels,
                components,
                List.copyOf(sources),
                scheme,
                detector,
                efficiencies,
                List.copyOf(unsubtracted));
    }

    private static ShapeFit fit(Channels channels, Inputs inputs) {
        try {
            return new ShapeFit(channels, Spectrometer.HIGHEST_FREQUENCY, inputs::warn);
        } catch (InputException fault) {
            throw fault.at(inputs.locationOf(Products.DETECTOR));
        }
    }

    /** Warns if a share is too large for linear theory. Heat has been checked for that already. */
    private static Share linear(String name, Share share, Inputs inputs) {
        double energy = Stream.of(Shape.values())
                .mapToDouble(shape -> Math.abs(share.amplitudes()[shape.ordinal()]) / shape.amplitudePerEnergy())
                .sum();
        if (energy > LINEAR_LIMIT) {
            inputs.warn(name + " carries |Δρ/ρ| = " + Format.rounded(energy)
                    + ", too large for linear theory, which holds below 0.01. Its shape is only a rough guide.");
        }
        return share;
    }

    @Override
    public long bytes(Distortion distortion) {
        return (1L + distortion.sources().size())
                * (256 + 16L * distortion.spectrometer().channels().size());
    }

    @Override
    public Data.Fields fields(Distortion distortion) {
        return DistortionReport.fields(distortion);
    }

    @Override
    public Headline headline(Distortion distortion) {
        return DistortionReport.headline(distortion);
    }

    @Override
    public Map<String, String> scanned() {
        return Map.of("mu", "μ", "y", "y", "signal_to_noise", "signal to noise");
    }

    @Override
    public List<String> comparedByDifference() {
        return List.of("spectrum");
    }

    @Override
    public String summary(Distortion distortion) {
        return DistortionReport.summary(distortion) + ((ObservedDistortion) distortion).efficiencies();
    }

    @Override
    public List<Sheet> tables(Distortion distortion) {
        return List.of(DistortionReport.amplitudeTable(distortion), DistortionReport.spectrumTable((ObservedDistortion)
                distortion));
    }

    @Override
    public List<Figure> figures(Distortion distortion) {
        return List.of(DistortionReport.figure((ObservedDistortion) distortion));
    }

    @Override
    public List<String> companions() {
        return List.of("heating", "thermal-history");
    }
}
