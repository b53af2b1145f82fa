package org.heatprint.api;

/**
 * The work that a model follows.
 *
 * @param text authors and year; empty if there is nothing to cite
 * @param arxivId such as {@code 1910.04619}; may be empty
 */
public record Citation(String text, String arxivId) {
    public static final Citation NONE = new Citation("", "");

    public static Citation arxiv(String id) {
        return new Citation("", id);
    }

    @Override
    public String toString() {
        if (arxivId.isEmpty()) {
            return text;
        }
        return (text.isEmpty() ? "" : text + ", ") + "arXiv:" + arxivId;
    }
}
