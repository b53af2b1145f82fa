package org.heatprint.cli.write;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import org.heatprint.api.ComputationException;
import org.heatprint.api.InputException;
import org.heatprint.api.report.Figure;
import org.heatprint.api.report.Sheet;
import org.heatprint.scenario.Tree;

/** The files of one command. All are written in full under other names before any replaces an earlier one. */
public final class OutputFolder {
    private final Tree.Scalar named;
    private final Path folder;
    private final Map<String, String> files = new LinkedHashMap<>();

    /** Makes the folder at once, so that a bad path is told before the work and not after it. */
    public OutputFolder(Tree.Scalar named) {
        this.named = named;
        this.folder = named.path();
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw new InputException(
                    named.location(),
                    "The folder " + folder + " cannot be made: " + reason(e) + ".",
                    "Name another folder.");
        }
    }

    public void add(Sheet sheet) {
        add(sheet.name() + ".csv", Csv.of(sheet));
    }

    public void add(Figure figure) {
        add(figure.name() + ".svg", Plot.of(figure));
    }

    public void add(String name, String content) {
        if (name.matches("(?s)\\..*|.*[/\\\\].*")) {
            throw new ComputationException("An output's file cannot be named '" + name + "'.");
        }
        if (files.put(name, content) != null) {
            throw new ComputationException("Two outputs both write " + name + ".");
        }
    }

    /** Writes the files in the order added, and returns a line that names them. */
    public String write() {
        Map<Path, Path> drafts = new LinkedHashMap<>();
        String suffix = "." + ProcessHandle.current().pid() + "-" + Long.toHexString(System.nanoTime()) + ".part";
        try {
            for (Map.Entry<String, String> file : files.entrySet()) {
                Path draft = folder.resolve("." + file.getKey() + suffix);
                drafts.put(draft, folder.resolve(file.getKey()));
                Files.write(draft, file.getValue().getBytes(StandardCharsets.UTF_8));
            }
            for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
                Files.move(draft.getKey(), draft.getValue(), StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            drafts.keySet().forEach(draft -> draft.toFile().delete());
            throw new ComputationException(
                    named.location() + ": The results cannot be written into " + folder + ": " + reason(e) + ".", e);
        }
        return "Wrote to " + folder + ": " + String.join(", ", files.keySet()) + "\n";
    }

    /** Why a file could not be written, in a few words. */
    public static String reason(IOException e) {
        if (e instanceof FileAlreadyExistsException) {
            return "a file is in its place";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return String.valueOf(
                e instanceof FileSystemException failure && failure.getReason() != null
                        ? failure.getReason()
                        : e.getMessage());
    }
}
