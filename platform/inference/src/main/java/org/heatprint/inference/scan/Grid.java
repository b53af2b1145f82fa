package org.heatprint.inference.scan;

import java.util.List;
import java.util.stream.IntStream;
import org.heatprint.api.InputException;
import org.heatprint.api.Location;
import org.heatprint.scenario.Setting;
import org.heatprint.scenario.Variation;

/** Every combination of some keys' values, numbered so that the last key changes fastest. */
public final class Grid {

    private static final long MOST_POINTS = 1_000_000_000;

    private final List<Variation> variations;
    private final long size;

    /** {@code named} is where the ranges were given. */
    public Grid(List<Variation> variations, Location named) {
        this.variations = List.copyOf(variations);
        long count = 1;
        for (Variation variation : variations) {
            count *= variation.values().size();
            if (count == 0) {
                throw new InputException(named, variation.key() + " is given no values.", "Give it at least one.");
            }
            if (count > MOST_POINTS) {
                throw new InputException(
                        named, "The grid has more than a billion points.", "Take fewer steps, or use sample.");
            }
        }
        size = count;
    }

    public List<Variation> variations() {
        return variations;
    }

    public long size() {
        return size;
    }

    /** For each key, which of its values a point has. */
    public int[] places(long index) {
        int[] places = new int[variations.size()];
        long rest = index;
        for (int axis = places.length - 1; axis >= 0; axis--) {
            int count = variations.get(axis).values().size();
            places[axis] = (int) (rest % count);
            rest /= count;
        }
        return places;
    }

    public List<Setting> settings(int[] places) {
        return IntStream.range(0, places.length)
                .mapToObj(axis -> new Setting(
                        variations.get(axis).key(),
                        variations.get(axis).values().get(places[axis]).tree()))
                .toList();
    }
}
