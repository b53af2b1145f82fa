package org.heatprint.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import org.heatprint.api.InputException;
import org.heatprint.api.Location;
import org.heatprint.scenario.TextFile;

/**
 * What can be told of a file without reading it. A missing file has a stamp too.
 *
 * @param young whether it changed just now. So its stamp changes once more as it ages, which catches a second edit
 *     within one tick of a coarse clock.
 */
public record FileStamp(long size, FileTime modified, String identity, boolean young) {
    private static final long YOUNG_MILLIS = 1500;
    /** A file that changed more lately than this may still be being written. */
    private static final long SETTLE_MILLIS = 60;

    public static FileStamp of(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            long age =
                    System.currentTimeMillis() - attributes.lastModifiedTime().toMillis();
            return new FileStamp(
                    attributes.size(),
                    attributes.lastModifiedTime(),
                    attributes.fileKey() + "" + Files.isReadable(file),
                    Math.abs(age) < YOUNG_MILLIS);
        } catch (IOException missing) {
            return new FileStamp(-1, FileTime.fromMillis(0), "", false);
        }
    }

    /** Equal for equal bytes at one path, and for a file that cannot be read. */
    public static String content(Path file) {
        try {
            return file + TextFile.sha256(TextFile.bytes(file, PluginLoader.MAX_BYTES, new Location("", 0)));
        } catch (InputException unreadable) {
            return file.toString();
        }
    }

    /** Waits until the file has been left alone for a moment, but no longer than half a second. */
    public static void awaitQuiet(Path file) throws InterruptedException {
        for (int tries = 0; tries < 8; tries++) {
            FileStamp stamp = of(file);
            long age = System.currentTimeMillis() - stamp.modified.toMillis();
            // An editor may remove a file before it writes the new one.
            if (stamp.size < 0 ? tries > 0 : Math.abs(age) >= SETTLE_MILLIS) {
                return;
            }
            Thread.sleep(SETTLE_MILLIS);
        }
    }
}
