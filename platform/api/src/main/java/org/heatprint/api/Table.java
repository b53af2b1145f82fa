package org.heatprint.api;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** A rectangular file of finite numbers, as the platform read it. Rows are in the file's order. */
@ProviderType
public interface Table {
    int rows();

    int columns();

    /** A column as it is written. */
    Series column(int index);

    /**
     * A column in SI. Its unit is the one in the file's header, or {@code assumed} if the header gives none.
     *
     * @throws InputException if the header's unit measures something else
     */
    Series column(int index, Unit assumed);

    /** The unit that the header gives a column, if it gives one that is known. */
    Optional<Unit> unit(int index);

    /** The column's name in the header, without its unit; empty if there is no header. */
    String heading(int index);

    /** The file and line of a row, for messages. */
    Location location(int row);

    /** The absolute path. */
    String path();

    /** The SHA-256 of the file's bytes, in hexadecimal. */
    String sha256();
}
