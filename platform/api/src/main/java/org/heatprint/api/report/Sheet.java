package org.heatprint.api.report;

import org.heatprint.api.Descriptor;

/**
 * A table, which {@code --out} writes as {@code NAME.csv}.
 *
 * @param name letters, digits and hyphens
 * @param columns under its heading, each column as an array of numbers or of texts; all of one length
 */
public record Sheet(String name, Data.Fields columns) {
    public Sheet {
        if (!Descriptor.isValidId(name)) {
            throw new IllegalArgumentException("'" + name + "' cannot name a table's file");
        }
    }
}
