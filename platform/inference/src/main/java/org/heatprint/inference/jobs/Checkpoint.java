package org.heatprint.inference.jobs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heatprint.api.ComputationException;
import org.heatprint.api.InputException;
import org.heatprint.api.Location;
import org.heatprint.api.report.Data;
import org.jspecify.annotations.Nullable;

/** A folder with the journals of one long run, and a manifest that says which inputs they belong to. */
public final class Checkpoint implements AutoCloseable {

    /** The version of the folder's layout and of its records. */
    private static final int FORMAT = 1;

    private static final String TITLE = "heatprint checkpoint ";
    private static final String MANIFEST = "manifest";
    private static final String FINISHED = "finished";
    private static final String LOCK = "lock";
    private static final Pattern OUR_FILES = Pattern.compile(
            "lock|finished|.*\\.journal(\\.lock)?|(request\\.json|(shard|merge).*\\.(sh|log))(\\.part)?");
    private static final String AFRESH = "Add --restart to discard it, or name another folder with --out.";

    private final Path folder;
    private final Fingerprint inputs;
    private final int shards;
    private final @Nullable Claim claim;

    private Checkpoint(Path folder, Fingerprint inputs, int shards, @Nullable Claim claim) {
        this.folder = folder;
        this.inputs = inputs;
        this.shards = shards;
        this.claim = claim;
    }

    /**
     * Takes the folder for this process alone, and goes on with what it holds. A run of other inputs gives way if it
     * has finished, and is refused if it has not.
     *
     * @param shards for a new checkpoint; an earlier one keeps its own number
     * @param named where the user named the folder
     */
    public static Checkpoint claim(Path folder, Fingerprint inputs, int shards, boolean restart, Location named) {
        try {
            Files.createDirectories(folder);
            Claim claim = Claim.attempt(folder.resolve(LOCK))
                    .orElseThrow(() -> new InputException(
                            named,
                            "Another run is using " + folder + ".",
                            "Wait for it, or name another folder with --out."));
            try {
                Optional<Checkpoint> earlier = restart ? Optional.empty() : read(folder, claim, named);
                if (earlier.isPresent()
                        && !(earlier.get().isFinished() && !earlier.get().inputs.equals(inputs))) {
                    return earlier.get().checked(inputs, named);
                }
                return new Checkpoint(folder, inputs, shards, claim).begun(named);
            } catch (IOException | RuntimeException e) {
                claim.close();
                throw e;
            }
        } catch (IOException e) {
            throw new InputException(
                    named, "No checkpoint can be kept in " + folder + ": " + e + ".", "Name another folder.");
        }
    }

    /** Opens an existing checkpoint of these inputs, beside whoever else works on its shards. */
    public static Checkpoint join(Path folder, Fingerprint inputs, Location named) {
        return read(folder, null, named)
                .orElseThrow(() -> new InputException(named, folder + " holds no checkpoint.", ""))
                .checked(inputs, named);
    }

    private static Optional<Checkpoint> read(Path folder, @Nullable Claim claim, Location named) {
        Path file = folder.resolve(MANIFEST);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        Iterator<Data> records = manifest(file).iterator();
        if (!records.hasNext()) {
            throw new InputException(
                    named,
                    "The checkpoint in " + folder + " is damaged, or is not of format " + FORMAT
                            + ", which this Heatprint reads.",
                    AFRESH);
        }
        Stored manifest = Stored.of(records.next());
        return Optional.of(new Checkpoint(
                folder, Fingerprint.restored(manifest.get("inputs")), (int) manifest.whole("shards"), claim));
    }

    private static Journal manifest(Path file) {
        return new Journal(file, TITLE + FORMAT);
    }

    private Checkpoint checked(Fingerprint now, Location named) {
        if (!inputs.equals(now)) {
            throw new InputException(
                    named,
                    "The checkpoint in " + folder + " is from other inputs: " + now.changesSince(inputs) + ".",
                    "Restore them to go on with it. Or, in the command that began it: " + AFRESH);
        }
        return this;
    }

    private Checkpoint begun(Location named) throws IOException {
        if (!Files.exists(folder.resolve(MANIFEST)) && files().stream().anyMatch(file -> !isOurs(file))) {
            throw new InputException(
                    named, folder + " holds files that are no checkpoint's.", "Move them, or name another folder.");
        }
        clear();
        Path draft = folder.resolve(MANIFEST + ".journal");
        try (Journal.Appender manifest = manifest(draft).append()) {
            manifest.add(Data.fields().with("inputs", inputs.stored()).with("shards", shards));
        }
        Files.move(draft, folder.resolve(MANIFEST), StandardCopyOption.ATOMIC_MOVE);
        return this;
    }

    /** The manifest goes first, so that a kill leaves nothing that looks like a checkpoint. */
    private void clear() throws IOException {
        Files.deleteIfExists(folder.resolve(MANIFEST));
        for (Path file : files()) {
            if (isOurs(file) && !file.endsWith(LOCK)) {
                Files.delete(file);
            }
        }
    }

    private static boolean isOurs(Path file) {
        return OUR_FILES.matcher(file.getFileName().toString()).matches();
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    public Path folder() {
        return folder;
    }

    public int shards() {
        return shards;
    }

    /** Counted from 0 here, and from 1 wherever the user sees it. */
    public Journal shard(int index) {
        return journal("shard-" + (index + 1));
    }

    /** Its header ties it to these inputs and this name, so that a file copied in from elsewhere counts for nothing. */
    public Journal journal(String name) {
        return new Journal(
                folder.resolve(name + ".journal"),
                TITLE + FORMAT + " " + inputs.sha256() + " " + name + " of " + shards);
    }

    /** Writes a small file, such as a job's script, whole or not at all. */
    public Path write(String name, String text) {
        try {
            Path draft = Files.writeString(folder.resolve(name + ".part"), text);
            return Files.move(draft, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    private boolean isFinished() {
        return Files.exists(folder.resolve(FINISHED));
    }

    /** Notes whether the results are written, and so whether another run may take the folder. */
    public void setFinished(boolean finished) {
        try {
            if (finished) {
                Files.writeString(folder.resolve(FINISHED), "");
            } else {
                Files.deleteIfExists(folder.resolve(FINISHED));
            }
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    /** Removes the folder, and closes. */
    public void discard() {
        try {
            clear();
            close();
            folder.resolve(LOCK).toFile().delete();
            folder.toFile().delete(); // this fails only if another run has just taken it
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    private ComputationException unwritable(IOException e) {
        return new ComputationException("The checkpoint in " + folder + " cannot be written: " + e + ".", e);
    }

    @Override
    public void close() {
        if (claim != null) {
            claim.close();
        }
    }
}
