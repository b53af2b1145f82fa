package org.heatprint.scenario.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What stands between the cells of a row. */
enum Separator {
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    /** Any run of spaces and tabs. */
    BLANKS(' ');

    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    /** Two numbers with only blanks between them: a comma in such a row is a decimal comma. */
    private static final Pattern NUMBERS_APART = Pattern.compile("[\\dq.][ \\t]++[-+−.\\dq]");

    private final char mark;

    Separator(char mark) {
        this.mark = mark;
    }

    /** The separator of a row of numbers. */
    static Separator of(String row) {
        String bare = QUOTED.matcher(row).replaceAll("q");
        if (bare.indexOf(';') >= 0) {
            return SEMICOLON;
        }
        if (bare.indexOf('|') >= 0) {
            return BAR;
        }
        return bare.indexOf(',') >= 0 && !NUMBERS_APART.matcher(bare).find() ? COMMA : BLANKS;
    }

    /** The cells without their quotes. Empty cells at the end of the row are dropped. */
    List<String> split(String row) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i <= row.length(); i++) {
            char c = i < row.length() ? row.charAt(i) : mark;
            if (c == '"') {
                quoted = !quoted;
            } else if (i < row.length() && (quoted || !(c == mark || (this == BLANKS && c == '\t')))) {
                cell.append(c);
            } else if (this != BLANKS || cell.length() > 0) {
                cells.add(cell.toString().strip());
                cell.setLength(0);
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }
}
