package org.heatprint.api;

/**
 * A place in the user's input.
 *
 * @param source a file as the user named it, or an option such as {@code --set}
 * @param line counted from 1, or 0 where the source has no lines
 */
public record Location(String source, int line) {
    @Override
    public String toString() {
        return line > 0 ? source + ":" + line : source;
    }
}
