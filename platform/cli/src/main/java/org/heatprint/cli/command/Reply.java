package org.heatprint.cli.command;

import java.util.List;
import org.heatprint.api.report.Data;

/**
 * A command's answer. It holds nothing of any plugin, which may be gone by the time that it is printed.
 *
 * @param text the same for people; may be empty if the request was for JSON
 */
public record Reply(Data.Fields json, String text, List<String> warnings, int exitStatus) {
    Reply(Data.Fields json, String text, List<String> warnings) {
        this(json, text, warnings, 0);
    }
}
