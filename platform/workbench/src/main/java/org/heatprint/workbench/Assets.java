package org.heatprint.workbench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.heatprint.api.ComputationException;
import org.heatprint.host.BuiltIns;

/** The page's files, from this bundle, and D3, from its WebJar. */
final class Assets {

    private static final Pattern OWN_FILE = Pattern.compile("(?:/[a-z][a-z-]*)+\\.(html|js|css|svg)");
    private static final String D3 = "/d3.min.js";
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

    /** A file's media type and its text. */
    record Asset(String type, String text) {}

    private final Asset d3;

    Assets(Path libraries) {
        Path jar = BuiltIns.jars(libraries).stream()
                .filter(file -> file.getFileName().toString().startsWith("d3-"))
                .findFirst()
                .orElseThrow(
                        () -> new ComputationException(libraries + " lacks D3. Build or install Heatprint again."));
        try (ZipFile files = new ZipFile(jar.toFile())) {
            ZipEntry script = files.stream()
                    .filter(entry -> entry.getName().endsWith(D3))
                    .findFirst()
                    .orElseThrow();
            d3 = read("js", files.getInputStream(script));
        } catch (IOException e) {
            throw new ComputationException(jar + " is not a whole jar file. Build or install Heatprint again.", e);
        }
    }

    Asset get(String path) throws IOException {
        if (path.equals(D3)) {
            return d3;
        }
        Matcher file = OWN_FILE.matcher(path.equals("/") ? "/index.html" : path);
        try (InputStream in = file.matches() ? Assets.class.getResourceAsStream("/page" + file.group()) : null) {
            if (in == null) {
                throw new Refusal(
                        Refusal.NOT_FOUND, "There is no such page. The workbench is at /, and its API at /api.");
            }
            return read(file.group(1), in);
        }
    }

    private static Asset read(String ending, InputStream in) throws IOException {
        return new Asset(
                Objects.requireNonNull(TYPES.get(ending)), new String(in.readAllBytes(), StandardCharsets.UTF_8));
    }
}
