package org.heatprint.distortions;

import java.util.List;
import org.heatprint.api.Citation;
import org.heatprint.api.Descriptor;
import org.heatprint.api.InputException;
import org.heatprint.api.Inputs;
import org.heatprint.api.Node;
import org.heatprint.api.Parameters;
import org.heatprint.api.Product;
import org.heatprint.api.Products;
import org.heatprint.api.Spectrometer;
import org.osgi.service.component.annotations.Component;

/** Prepares the scenario's detector for its CMB temperature. */
@Component(service = Node.class)
public final class ChannelsNode implements Node<Channels> {
    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                        "channels",
                        "The three classic shapes and the noise, in the detector's channels",
                        Citation.NONE,
                        List.of())
                .needing(Products.DETECTOR);
    }

    @Override
    public Product<Channels> product() {
        return Channels.PRODUCT;
    }

    @Override
    public Channels bind(Parameters p, Inputs inputs) {
        try {
            if (inputs.get(Products.DETECTOR) instanceof Spectrometer spectrometer) {
                return new Channels(
                        spectrometer, inputs.background().cosmology().cmbTemperature());
            }
            throw new InputException(
                    inputs.providerOf(Products.DETECTOR) + " does not measure the CMB's spectrum.",
                    "A distortion needs a spectrometer as its detector.");
        } catch (InputException fault) {
            throw fault.at(inputs.locationOf(Products.DETECTOR));
        }
    }

    @Override
    public long bytes(Channels channels) {
        return 8L
                * channels.count
                * (16 + 2 * channels.spectrometer.correlation().size());
    }
}
