package org.heatprint.workbench;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Who may ask: a page that came from this machine's loopback address and, for the API, holds the token. */
final class Access {

    /** Any port will do, since an SSH tunnel may arrive by another. A rebound DNS name will not. */
    private static final Pattern LOOPBACK =
            Pattern.compile("(127\\.0\\.0\\.1|localhost|\\[::1])(:\\d{1,5})?", Pattern.CASE_INSENSITIVE);

    private static final int TOKEN_BYTES = 24;

    private final String token;

    Access() {
        byte[] random = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(random);
        token = HexFormat.of().formatHex(random);
    }

    String token() {
        return token;
    }

    /** Takes the headers {@code Host} and {@code Origin}. Programs other than browsers send no origin. */
    void requireLocal(@Nullable String host, @Nullable String origin) {
        if (host == null || !LOOPBACK.matcher(host).matches()) {
            throw new Refusal(Refusal.FOREIGN, "The workbench answers only as 127.0.0.1 or localhost.");
        }
        if (origin != null && !origin.equalsIgnoreCase("http://" + host)) {
            throw new Refusal(Refusal.FOREIGN, "The workbench does not answer the pages of other sites.");
        }
    }

    /** Takes the header {@code Authorization}. The comparison's time does not tell how much of it was right. */
    void requireToken(@Nullable String authorization) {
        if (authorization == null
                || !MessageDigest.isEqual(
                        authorization.getBytes(StandardCharsets.UTF_8),
                        ("Bearer " + token).getBytes(StandardCharsets.UTF_8))) {
            throw new Refusal(
                    Refusal.NO_TOKEN,
                    "The token is missing or wrong. It is in the address that heatprint serve printed;"
                            + " send it in the header Authorization: Bearer TOKEN.");
        }
    }
}
