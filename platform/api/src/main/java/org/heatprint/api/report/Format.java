package org.heatprint.api.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Numbers and columns for people to read, the same in every locale. */
public final class Format {
    private Format() {}

    /** Three significant digits, without trailing zeros: 0.5, 1020 or 1.23e-8. */
    public static String rounded(double value) {
        return Double.isFinite(value) ? write(new BigDecimal(value, new MathContext(3))) : Double.toString(value);
    }

    /** As many digits as the value needs to be read back exactly. */
    public static String exact(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        // Before Java 19 the platform's own digits are at times too many, as in 9.999999999999999e22.
        BigDecimal digits = BigDecimal.valueOf(value);
        BigDecimal fewer = digits.round(new MathContext(15));
        return write(Math.abs(value) >= 1e15 && fewer.doubleValue() == value ? fewer : digits);
    }

    /** Four significant digits and an exponent, for a column of amplitudes. */
    public static String scientific(double value) {
        if (value == 0 || !Double.isFinite(value)) {
            return value == 0 ? "0" : Double.toString(value);
        }
        // As the format %.3e gives it, at a fraction of the cost.
        BigDecimal digits = BigDecimal.valueOf(value).round(new MathContext(4));
        int exponent = digits.precision() - digits.scale() - 1;
        return digits.scaleByPowerOfTen(-exponent).setScale(3).toPlainString()
                + (exponent < 0 ? "e-" : "e+")
                + (Math.abs(exponent) < 10 ? "0" : "")
                + Math.abs(exponent);
    }

    /** Rows as aligned lines. The first {@code textColumns} columns are flush left, and the rest flush right. */
    public static String columns(List<List<String>> rows, int textColumns) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                String padding = " ".repeat(widths[i] - row.get(i).length());
                line.append("  ").append(i < textColumns ? row.get(i) + padding : padding + row.get(i));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    private static String write(BigDecimal number) {
        BigDecimal bare = number.stripTrailingZeros();
        int exponent = bare.precision() - bare.scale() - 1;
        return exponent >= -3 && exponent < 5
                ? bare.toPlainString()
                : bare.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }
}
