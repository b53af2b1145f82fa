package org.heatprint.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.heatprint.api.InputException;

/** The folders in which a request may read. A link counts by where it leads. */
final class Fence {

    private final List<Path> folders;

    Fence(List<Path> folders) {
        this.folders = folders.stream().map(Path::toAbsolutePath).distinct().toList();
    }

    /** The answer is the same whether or not a file outside exists. */
    void requireInside(Path file) {
        Path real = resolved(file.toAbsolutePath());
        if (folders.stream().map(Fence::resolved).noneMatch(real::startsWith)) {
            throw new InputException(
                    file + " is outside the folders that the workbench may read.",
                    "Upload it, or start the workbench with --allow FOLDER.");
        }
        if (Files.exists(real) && !Files.isRegularFile(real)) {
            throw new InputException(file + " is not a plain file.", "Name a table or a scenario.");
        }
    }

    /** Follows the links in as much of a path as exists. A broken link leads to no folder at all. */
    private static Path resolved(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException missing) {
            Path parent = path.getParent();
            return parent == null || Files.isSymbolicLink(path) || path.endsWith("..")
                    ? Path.of("")
                    : resolved(parent).resolve(path.getFileName());
        }
    }
}
