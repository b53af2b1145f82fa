package org.heatprint.scenario;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Objects;
import org.heatprint.api.InputException;
import org.heatprint.api.Location;

/**
 * A user's file, read whole and decoded as UTF-8, UTF-16 or, failing those, Windows-1252.
 *
 * @param path as the user named it
 */
public record TextFile(Path path, String text, String sha256) {

    /** {@code named} is where the user asked for the file. */
    public static TextFile read(Path path, int maxBytes, Location named) {
        return of(path, bytes(path, maxBytes, named));
    }

    public static TextFile of(Path path, byte[] bytes) {
        String text = decode(bytes);
        if (text.indexOf('\0') >= 0) {
            throw new InputException(
                    new Location(path.toString(), 1),
                    "This is not a text file.",
                    "Save it as plain text, such as CSV.");
        }
        return new TextFile(path, text.startsWith("\ufeff") ? text.substring(1) : text, sha256(bytes));
    }

    /** What paths in the file are relative to. */
    public Path folder() {
        return Objects.requireNonNullElse(path.getParent(), Path.of(""));
    }

    public static byte[] bytes(Path path, int maxBytes, Location named) {
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(maxBytes + 1);
            if (bytes.length > maxBytes) {
                throw new InputException(
                        named,
                        path + " is larger than the limit of " + (maxBytes >> 20) + " MB.",
                        "Check that it is the right file.");
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new InputException(
                    named,
                    "There is no file " + path + ".",
                    "It was looked for as " + path.toAbsolutePath().normalize() + ".");
        } catch (IOException e) {
            String why = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
            throw new InputException(named, path + " cannot be read: " + why + ".", "");
        }
    }

    public static String sha256(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }

    private static String decode(byte[] bytes) {
        if (bytes.length >= 2 && (bytes[0] & 0xfe) == 0xfe && (bytes[1] & 0xfe) == 0xfe) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        if (bytes.length >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
            return new String(bytes, bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
