package org.heatprint.workbench;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.heatprint.host.FileStamp;
import org.heatprint.host.LiveCatalog;

/** Counts the changes on disk that the page should follow: to plugins, and to the tables that were read lately. */
final class Changes {

    private static final int MOST_FILES = 256;

    private final LiveCatalog catalog;
    private final Map<Path, FileStamp> files = new LinkedHashMap<>(16, 0.75f, true);
    private long edits;

    Changes(LiveCatalog catalog) {
        this.catalog = catalog;
    }

    /** Notes a file that is about to be read. */
    synchronized void follow(Path file) {
        files.computeIfAbsent(file, FileStamp::of);
        if (files.size() > MOST_FILES) {
            files.remove(files.keySet().iterator().next());
        }
    }

    /** A number that grows with every change. */
    synchronized long count() {
        for (Map.Entry<Path, FileStamp> file : files.entrySet()) {
            FileStamp now = FileStamp.of(file.getKey());
            if (!now.equals(file.setValue(now))) {
                edits++;
            }
        }
        return catalog.generation() + edits;
    }
}
