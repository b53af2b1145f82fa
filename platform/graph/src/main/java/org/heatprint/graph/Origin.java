package org.heatprint.graph;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One installation of one file. Two installations are never equal, even of the same bytes, since each has classes of
 * its own.
 */
public final class Origin {
    private final String bundle;
    private final String version;
    private final String sha256;
    private final String file;
    private final boolean builtIn;
    private volatile @Nullable String refusal;

    public Origin(String bundle, String version, String sha256, String file, boolean builtIn) {
        this.bundle = bundle;
        this.version = version;
        this.sha256 = sha256;
        this.file = file;
        this.builtIn = builtIn;
    }

    public String bundle() {
        return bundle;
    }

    public String version() {
        return version;
    }

    public String sha256() {
        return sha256;
    }

    public String file() {
        return file;
    }

    public boolean isBuiltIn() {
        return builtIn;
    }

    /** Why its code is no longer called, if it is not. */
    public Optional<String> refusal() {
        return Optional.ofNullable(refusal);
    }

    void refuse(String why) {
        refusal = why;
    }
}
