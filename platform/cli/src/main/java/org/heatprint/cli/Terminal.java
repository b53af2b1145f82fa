package org.heatprint.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.heatprint.api.ComputationException;
import org.heatprint.cli.command.Reply;
import org.heatprint.cli.write.Json;

/** The process's real streams. Plugins cannot reach them: what they print goes to standard error. */
record Terminal(InputStream in, OutputStream out, PrintStream err) {

    static Terminal takeOver() {
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        Terminal terminal = new Terminal(System.in, new FileOutputStream(FileDescriptor.out), err);
        System.setIn(InputStream.nullInputStream());
        System.setOut(err);
        System.setErr(err);
        return terminal;
    }

    synchronized void print(String text) {
        try {
            out.write(text.getBytes(StandardCharsets.UTF_8));
            out.flush();
        } catch (IOException e) {
            throw new ComputationException("Standard output cannot be written: " + e.getMessage() + ".", e);
        }
    }

    /** Prints a reply, and returns the exit status. */
    int report(Reply reply, boolean json) {
        print(json ? Json.pretty(reply.json()) : printable(reply.text()));
        reply.warnings().forEach(warning -> err.println("warning: " + printable(warning)));
        return reply.exitStatus();
    }

    int report(Failure failure) {
        err.println(printable(failure.message()));
        return failure.exitStatus();
    }

    /** Text from files must not steer the terminal. */
    private static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?");
    }
}
