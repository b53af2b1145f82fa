package org.heatprint.host;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.EmbeddedResource;
import aQute.bnd.osgi.Jar;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.heatprint.api.ComputationException;
import org.heatprint.api.InputException;
import org.heatprint.api.Location;
import org.heatprint.scenario.TextFile;

/** Turns one Java file into a bundle: the JDK's compiler makes its classes, and bnd its manifest and components. */
final class SourceCompiler {
    private static final int MOST_ERRORS = 10;

    private SourceCompiler() {}

    /** The jar's bytes. Nothing is written to disk. */
    static byte[] bundle(TextFile source, List<Path> classPath) {
        Map<String, ByteArrayOutputStream> classes = compile(source, classPath);
        try (Builder builder = new Builder()) {
            Jar jar = new Jar("plugin");
            classes.forEach((name, bytes) ->
                    jar.putResource(name.replace('.', '/') + ".class", new EmbeddedResource(bytes.toByteArray(), 0)));
            builder.setJar(jar);
            for (Path library : classPath) {
                builder.addClasspath(library.toFile());
            }
            builder.setProperty(
                    "Bundle-SymbolicName",
                    String.valueOf(source.path().getFileName())
                            .replaceAll("(?i)\\.java$", "")
                            .replaceAll("[^\\w-]", "_"));
            builder.setProperty("Import-Package", "!org.jspecify.*, *");
            builder.setProperty("-noimportjava", "true");
            builder.setProperty("-fixupmessages", "The default package"); // harmless, since nothing is exported
            builder.setProperty("-noextraheaders", "true");
            jar.setManifest(builder.calcManifest());
            if (!builder.getErrors().isEmpty()) {
                throw new InputException(
                        new Location(source.path().toString(), 0), String.join("\n", builder.getErrors()), "");
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            jar.write(bytes);
            return bytes.toByteArray();
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new ComputationException("Its classes cannot be made into a bundle: " + e, e);
        }
    }

    private static Map<String, ByteArrayOutputStream> compile(TextFile source, List<Path> classPath) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> messages = new DiagnosticCollector<>();
        Map<String, ByteArrayOutputStream> classes = new TreeMap<>();
        try (StandardJavaFileManager files =
                compiler.getStandardFileManager(messages, Locale.ROOT, StandardCharsets.UTF_8)) {
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
            files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            JavaFileManager inMemory = new ForwardingJavaFileManager<>(files) {
                @Override
                public JavaFileObject getJavaFileForOutput(
                        JavaFileManager.Location place, String name, JavaFileObject.Kind kind, FileObject sibling) {
                    return new SimpleJavaFileObject(URI.create("memory:/out.class"), kind) {
                        @Override
                        public OutputStream openOutputStream() {
                            return classes.computeIfAbsent(name, key -> new ByteArrayOutputStream());
                        }
                    };
                }
            };
            List<String> options = List.of("-proc:none", "-g", "-nowarn", "-source", "17", "-target", "17");
            if (!compiler.getTask(Writer.nullWriter(), inMemory, messages, options, null, List.of(unit(source)))
                    .call()) {
                throw InputException.all(messages.getDiagnostics().stream()
                        .filter(message -> message.getKind() == Diagnostic.Kind.ERROR)
                        .limit(MOST_ERRORS)
                        .map(error -> new InputException(
                                new Location(source.path().toString(), (int) Math.max(0, error.getLineNumber())),
                                error.getMessage(Locale.ROOT),
                                ""))
                        .toList());
            }
        } catch (IOException e) {
            throw new ComputationException("The compiler cannot read the API's jar: " + e, e);
        }
        return classes;
    }

    /** The file may have any name, whatever its public class is called. */
    private static JavaFileObject unit(TextFile source) {
        return new SimpleJavaFileObject(source.path().toUri(), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return source.text();
            }

            @Override
            public boolean isNameCompatible(String simpleName, JavaFileObject.Kind other) {
                return other == JavaFileObject.Kind.SOURCE && !simpleName.endsWith("-info");
            }
        };
    }
}
