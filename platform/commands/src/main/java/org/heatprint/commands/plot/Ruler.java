package org.heatprint.commands.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * An axis of a figure for a paper. A value's position is the value itself, or is counted in decades.
 *
 * @param knee on a signed axis, the power of ten within which it is linear, over one decade's length on each side
 * @param low the position of its start
 * @param high the position of its end
 */
record Ruler(Kind kind, int knee, double low, double high) {
    /** Fewer decades than this hold fewer than two of the marks 1, 2 and 5. */
    private static final double LEAST_DECADES = 0.7;

    /** Values of both signs whose sizes differ by less than this read best on a linear axis. */
    private static final double LEAST_SIGNED_RATIO = 100;

    /** The position of what lies infinitely far off a logarithmic axis. */
    private static final double FAR = 1e6;

    private static final int MOST_EVEN_STEPS = 8;
    private static final int MOST_DECADE_MARKS = 40;
    private static final int MOST_DECADES_WITH_DIGITS = 12;
    private static final double ROUNDING = 1e-9;

    enum Kind {
        LINEAR,
        LOGARITHMIC,
        SIGNED
    }

    /** A mark on the axis. Its label has ^{} around an exponent, and may be empty. */
    record Tick(double share, boolean major, String label) {}

    /** From the least of the values to the greatest, which may be the same. There must be one. */
    static Ruler through(double[] values, boolean preferLog) {
        DoubleSummaryStatistics range = DoubleStream.of(values).summaryStatistics();
        DoubleSummaryStatistics sizes =
                DoubleStream.of(values).map(Math::abs).filter(size -> size > 0).summaryStatistics();
        Ruler kind = new Ruler(Kind.LINEAR, 0, 0, 1);
        if (preferLog && range.getMin() > 0) {
            kind = new Ruler(Kind.LOGARITHMIC, 0, 0, 1);
        } else if (preferLog && sizes.getMax() > LEAST_SIGNED_RATIO * sizes.getMin()) {
            kind = new Ruler(Kind.SIGNED, (int) Math.floor(Math.log10(sizes.getMin()) + ROUNDING), 0, 1);
        }
        return kind.between(kind.position(range.getMin()), kind.position(range.getMax()));
    }

    Ruler between(double newLow, double newHigh) {
        return new Ruler(kind, knee, newLow, newHigh);
    }

    /** The same range, on a linear axis if it is too short for a logarithmic one to be read. */
    Ruler readable() {
        return kind == Kind.LOGARITHMIC && length() < LEAST_DECADES
                ? new Ruler(Kind.LINEAR, 0, value(low), value(high))
                : this;
    }

    double length() {
        return high - low;
    }

    double position(double value) {
        return switch (kind) {
            case LINEAR -> Math.max(-Double.MAX_VALUE / 4, Math.min(value, Double.MAX_VALUE / 4));
            case LOGARITHMIC -> value > 0 ? Math.min(StrictMath.log10(value), FAR) : -FAR;
            case SIGNED -> {
                double size = Math.abs(value) / power(knee);
                yield Math.copySign(size <= 1 ? size : Math.min(1 + StrictMath.log10(size), FAR), value);
            }
        };
    }

    /** 0 is the low end, and 1 the high one. */
    double valueAtShare(double share) {
        return value(low + share * length());
    }

    double value(double position) {
        double size = Math.abs(position);
        return switch (kind) {
            case LINEAR -> position;
            case LOGARITHMIC -> StrictMath.pow(10, position);
            case SIGNED -> Math.copySign(power(knee) * (size <= 1 ? size : StrictMath.pow(10, size - 1)), position);
        };
    }

    /** Where a value lies: 0 at the start and 1 at the end. Always finite. */
    double share(double value) {
        return Math.max(-FAR, Math.min((position(value) - low) / length(), FAR));
    }

    /** The power of ten that the labels of a linear axis leave out, for its title to give. */
    int commonExponent() {
        int exponent = (int) Math.floor(Math.log10(Math.max(Math.abs(low), Math.abs(high))));
        return kind == Kind.LINEAR && (exponent < -2 || exponent > 3) ? exponent : 0;
    }

    /** In rising order, with at most about {@code most} labels. */
    List<Tick> ticks(int most) {
        return (kind == Kind.LINEAR ? evenTicks(most) : decadeTicks(most))
                .stream()
                        .filter(tick -> tick.share > -ROUNDING && tick.share < 1 + ROUNDING)
                        .sorted((a, b) -> Double.compare(a.share, b.share))
                        .toList();
    }

    private List<Tick> evenTicks(int most) {
        double rough = length() / Math.min(most, MOST_EVEN_STEPS);
        int exponent = (int) Math.floor(Math.log10(rough));
        int digit = IntStream.of(1, 2, 5)
                .filter(candidate -> candidate * power(exponent) >= rough * (1 - ROUNDING))
                .findFirst()
                .orElse(10);
        int parts = digit == 2 ? 4 : 5;
        double step = digit * power(exponent) / parts;
        List<Tick> ticks = new ArrayList<>();
        for (long i = (long) Math.floor(low / step); i <= Math.ceil(high / step); i++) {
            String label = "";
            if (i % parts == 0) {
                int decimals = commonExponent() - exponent;
                label = BigDecimal.valueOf(i / parts * digit, decimals)
                        .setScale(Math.max(0, digit == 10 ? decimals - 1 : decimals))
                        .toPlainString()
                        .replace('-', '−');
            }
            ticks.add(new Tick(share(i * step), !label.isEmpty(), label));
        }
        return ticks;
    }

    private List<Tick> decadeTicks(int most) {
        boolean signed = kind == Kind.SIGNED;
        int every = IntStream.of(1, 2, 3, 4, 5, 10, 20, 50, 100)
                .filter(step -> length() / step <= most)
                .findFirst()
                .orElse(200);
        boolean fewDecades = !signed && Math.floor(high + ROUNDING) - Math.ceil(low - ROUNDING) < 1;
        int first = signed ? knee : (int) Math.floor(low);
        int last = signed ? knee + (int) Math.ceil(Math.max(-low, high)) : (int) Math.ceil(high);
        List<Tick> ticks = new ArrayList<>();
        if (signed) {
            ticks.add(new Tick(share(0), true, "0"));
        }
        for (int decade = first; decade <= last; decade++) {
            boolean named = Math.floorMod(signed ? decade - knee + 1 : decade, every) == 0;
            int digits = length() <= MOST_DECADES_WITH_DIGITS ? 9 : named || length() <= MOST_DECADE_MARKS ? 1 : 0;
            for (int digit = 1; digit <= digits; digit++) {
                boolean labelled = digit == 1 ? named : fewDecades && (digit == 2 || digit == 5);
                boolean major = digit == 1 && (named || digits > 1);
                String label = labelled ? label(digit, decade, fewDecades && low > -3 && high < 4) : "";
                ticks.add(new Tick(share(digit * power(decade)), major, label));
                if (signed) {
                    ticks.add(new Tick(share(-digit * power(decade)), major, labelled ? "−" + label : ""));
                }
            }
        }
        return ticks;
    }

    private static String label(int digit, int decade, boolean plain) {
        return plain
                ? BigDecimal.valueOf(digit, -decade).toPlainString()
                : (digit == 1 ? "" : digit + "×") + "10^{" + decade + "}";
    }

    private static double power(int exponent) {
        return StrictMath.pow(10, exponent);
    }
}
