package org.heatprint.host.connect;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import org.osgi.framework.Constants;
import org.osgi.framework.connect.ConnectContent;

/**
 * A {@linkplain #PLAIN plain} built-in bundle whose jar is on the class path. Java archives such classes whole,
 * lambdas included, and they need no framework. Felix takes it by OSGi Connect, so drop-ins see the same classes.
 */
public record ClassPathBundle(Path path, JarFile jar, Attributes headers) implements ConnectContent {
    /** The header of a bundle that has no activator, and whose components need only their constructors. */
    public static final String PLAIN = "Heatprint-Plain";

    private static final String DECLARATIVE_SERVICES = "org.apache.felix.scr";
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");

    /**
     * The jars as such bundles, less Declarative Services. There are none if any jar is of another sort, is damaged or
     * lacks a package: Felix must then load them all, and name the fault.
     */
    public static List<ClassPathBundle> allOrNone(List<Path> jars, Predicate<String> isApiPackage) {
        List<String> classPath = List.of(System.getProperty("java.class.path").split(File.pathSeparator));
        List<ClassPathBundle> bundles = new ArrayList<>();
        Set<String> imported = new HashSet<>();
        Set<String> exported = new HashSet<>();
        for (Path path : jars) {
            if (!String.valueOf(path.getFileName()).startsWith(DECLARATIVE_SERVICES)) {
                Optional<ClassPathBundle> bundle = classPath.contains(path.toString()) ? open(path) : Optional.empty();
                if (bundle.isEmpty() || bundle.get().header(PLAIN).isEmpty()) {
                    return List.of();
                }
                bundles.add(bundle.get());
                imported.addAll(bundle.get().packages(Constants.IMPORT_PACKAGE));
                exported.addAll(bundle.get().packages(Constants.EXPORT_PACKAGE));
            }
        }
        imported.removeIf(isApiPackage);
        return exported.containsAll(imported) ? bundles : List.of();
    }

    private static Optional<ClassPathBundle> open(Path path) {
        try {
            JarFile jar = new JarFile(path.toFile(), false);
            return Optional.ofNullable(jar.getManifest())
                    .map(Manifest::getMainAttributes)
                    .map(headers -> new ClassPathBundle(path, jar, headers));
        } catch (IOException damaged) {
            return Optional.empty();
        }
    }

    /** Empty if the manifest lacks it. */
    public String header(String name) {
        return Objects.requireNonNullElse(headers.getValue(name), "");
    }

    /** Those of Heatprint's packages that a header lists. */
    private List<String> packages(String name) {
        List<String> packages = new ArrayList<>();
        for (String clause : QUOTED.matcher(header(name)).replaceAll("").split(",")) {
            if (clause.startsWith("org.heatprint.")) {
                packages.add(clause.split(";", 2)[0]);
            }
        }
        return packages;
    }

    @Override
    public Optional<ClassLoader> getClassLoader() {
        return Optional.of(ClassLoader.getSystemClassLoader());
    }

    /** Felix reads the manifest itself. */
    @Override
    public Optional<Map<String, String>> getHeaders() {
        return Optional.empty();
    }

    @Override
    public Iterable<String> getEntries() {
        return jar.stream().map(JarEntry::getName).toList();
    }

    @Override
    public Optional<ConnectEntry> getEntry(String name) {
        return Optional.ofNullable(jar.getJarEntry(name)).map(entry -> new Entry(jar, entry));
    }

    @Override
    public void open() {}

    /** The class path keeps the file open in any case. */
    @Override
    public void close() {}

    private record Entry(JarFile jar, JarEntry entry) implements ConnectEntry {
        @Override
        public String getName() {
            return entry.getName();
        }

        @Override
        public long getContentLength() {
            return entry.getSize();
        }

        @Override
        public long getLastModified() {
            return entry.getTime();
        }

        @Override
        public InputStream getInputStream() throws IOException {
            return jar.getInputStream(entry);
        }
    }
}
