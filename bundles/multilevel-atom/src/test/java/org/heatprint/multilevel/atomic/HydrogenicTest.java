package org.heatprint.multilevel.atomic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Hydrogen's matrix elements against measured rates, direct integration and a sum rule. */
class HydrogenicTest {
    @ParameterizedTest
    @CsvSource({"2,1,1,0, 6.2649e8", "3,1,2,0, 2.2449e7", "3,0,2,1, 6.3143e6", "3,2,2,1, 6.4651e7", "4,3,3,2, 1.3788e7"
    })
    void einsteinCoefficientsAreThoseOfWieseAndFuhr(int n, int l, int lower, int lowerL, double expected) {
        // Their five digits include relativistic terms of order α².
        assertEquals(expected, Hydrogenic.einsteinA(n, l, lower, lowerL), 2e-4 * expected);
    }

    @ParameterizedTest
    @CsvSource({"2,0,2,1", "1,0,7,1", "9,3,4,2", "12,1,30,0", "30,5,30,6", "29,28,30,29", "20,7,31,6"})
    void radialIntegralsMatchQuadratureInSizeAndSign(int n, int l, int n2, int l2) {
        double sum = 0;
        for (double u = 0.01; u < 70; u += 0.01) { // r = u², in which the integrand is smooth and flat at both ends
            sum += 0.01 * 2 * Math.pow(u, 7) * wave(n, l, u * u) * wave(n2, l2, u * u);
        }
        assertEquals(sum, Hydrogenic.radial(n, l, n2, l2), 1e-9 * Math.abs(sum));
    }

    @Test
    void theGroundStateHasStobbesCrossSection() {
        double k = 1.5;
        double bohr = 5.29177e-11 * (1 + 1 / 1836.15);
        double expected = 512
                * Math.PI
                * Math.PI
                / 3
                / 137.036
                * bohr
                * bohr
                * Math.pow(1 + k * k, -4)
                * Math.exp(-4 * Math.atan(k) / k)
                / (1 - Math.exp(-2 * Math.PI / k));
        assertEquals(expected, Hydrogenic.photoionizationCrossSection(1, 0, k * k), 1e-5 * expected);
    }

    @ParameterizedTest
    @CsvSource({"2,0", "5,3", "100,1", "100,60", "400,200", "400,399"})
    void oscillatorStrengthsSumToOne(int n, int l) {
        int top = 40 * n;
        double sum = 0;
        for (int other = l == 0 ? 2 : l; other <= top; other++) {
            for (int l2 = l - 1; l2 <= l + 1; l2 += 2) {
                if (l2 >= 0 && l2 < other) {
                    sum += (1.0 / n / n - 1.0 / other / other)
                            * Math.max(l, l2)
                            / (3.0 * (2 * l + 1))
                            * Math.pow(Hydrogenic.radial(n, l, other, l2), 2);
                }
            }
        }
        // The shells above the top are a strip of the continuum, whose strength is continuous at the threshold.
        sum += strengthPerRydberg(n, l, 1e-14) / Math.pow(top + 0.5, 2);
        for (double s = -36; s < 20; s += 0.25) {
            sum += 0.25 * Math.exp(s) * strengthPerRydberg(n, l, Math.exp(s));
        }
        assertEquals(1, sum, 1e-6); // what the strip leaves out
    }

    private static double strengthPerRydberg(int n, int l, double energy) {
        return (1.0 / n / n + energy) * Hydrogenic.toContinuum(n, energy).strength(l) / (3 * (2 * l + 1));
    }

    /** R_nl(r), by the recurrence of the Laguerre polynomials. */
    private static double wave(int n, int l, double r) {
        double x = 2 * r / n;
        double before = 0;
        double laguerre = 1;
        for (int k = 0; k < n - l - 1; k++) {
            double next = ((2 * k + 2 * l + 2 - x) * laguerre - (k + 2 * l + 1) * before) / (k + 1);
            before = laguerre;
            laguerre = next;
        }
        double norm = 4 / Math.pow(n, 4);
        for (int k = n - l; k <= n + l; k++) {
            norm /= k;
        }
        return Math.sqrt(norm) * Math.pow(x, l) * Math.exp(-x / 2) * laguerre;
    }
}
