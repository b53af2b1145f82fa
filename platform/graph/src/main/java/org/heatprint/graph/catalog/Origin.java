package org.heatprint.graph.catalog;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One installation of one file. Two installations are never equal, even of the same bytes, since each has classes of
 * its own.
 */
public final class Origin {
    /** Where its code runs. */
    private enum Process {
        OURS,
        ITS_OWN,
        THE_CLIENTS
    }

    private final String bundle;
    private final String version;
    private final Supplier<String> sha256;
    private final String file;
    private final boolean builtIn;
    private final Process process;
    private volatile @Nullable String refusal;
    private volatile Supplier<List<Origin>> libraries = List::of;
    private volatile boolean hasRun;
    private volatile boolean lackedMemory;

    public Origin(String bundle, String version, String sha256, String file, boolean builtIn) {
        this(bundle, version, () -> sha256, file, builtIn, Process.OURS);
    }

    /** A bundle of the installation. Its hash is found when it is asked for, since most have no part in a run. */
    public static Origin builtIn(String bundle, String version, Supplier<String> sha256, String file) {
        return new Origin(bundle, version, sha256, file, true, Process.OURS);
    }

    private Origin(
            String bundle, String version, Supplier<String> sha256, String file, boolean builtIn, Process process) {
        this.process = process;
        this.bundle = bundle;
        this.version = version;
        this.sha256 = sha256;
        this.file = file;
        this.builtIn = builtIn;
    }

    /** A plugin whose code runs in processes of its own. */
    public static Origin inOwnProcess(String bundle, String version, String sha256, String file) {
        return new Origin(bundle, version, () -> sha256, file, false, Process.ITS_OWN);
    }

    /** A function that the pipe's client holds, for the length of one request. */
    public static Origin ofClient(String bundle, String version, String sha256, String file) {
        return new Origin(bundle, version, () -> sha256, file, false, Process.THE_CLIENTS);
    }

    /** Whether its code runs in another process. It can be ended safely, and may read more than its hash covers. */
    public boolean runsApart() {
        return process != Process.OURS;
    }

    /** Whether it is a client's function, which no other process can load. */
    public boolean isOfClient() {
        return process == Process.THE_CLIENTS;
    }

    public String bundle() {
        return bundle;
    }

    public String version() {
        return version;
    }

    public String sha256() {
        return sha256.get();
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

    public void refuse(String why) {
        refusal = why;
    }

    /** How a sentence about a drop-in starts. */
    public String title() {
        return (isOfClient() ? "The function " : "The plugin ") + bundle + " (" + file + ")";
    }

    /** The other files of the plugin folder whose code it uses. */
    public List<Origin> libraries() {
        return libraries.get();
    }

    /** They are looked up when asked for, since some are wired only after the plugin has started. */
    public void setLibraries(Supplier<List<Origin>> lookUp) {
        libraries = lookUp;
    }

    /** Whether a run has called this drop-in's code. */
    public boolean hasRun() {
        return hasRun;
    }

    public void noteRun() {
        if (!hasRun) {
            hasRun = true;
        }
    }

    /** Whether memory has run out within its code since this was last asked. */
    public boolean takeLackOfMemory() {
        boolean lacked = lackedMemory;
        lackedMemory = false;
        return lacked;
    }

    public void noteLackOfMemory() {
        lackedMemory = true;
    }
}
