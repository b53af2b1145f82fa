package org.heatprint.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.heatprint.anisotropies.modes.Precision;
import org.heatprint.anisotropies.sight.TransferFunctions;
import org.heatprint.anisotropies.spectra.AngularSpectra;
import org.heatprint.api.Anisotropies;
import org.heatprint.api.Background;
import org.heatprint.api.DepositedPower;
import org.heatprint.api.GreensFunction;
import org.heatprint.api.Inputs;
import org.heatprint.api.Parameters;
import org.heatprint.api.PrimordialSpectrum;
import org.heatprint.api.Products;
import org.heatprint.api.ThermalHistory;
import org.heatprint.background.CosmologyNode;
import org.heatprint.numerics.Grids;
import org.heatprint.numerics.LinearAlgebra;
import org.heatprint.numerics.UniformCubic;
import org.heatprint.recombination.recfast.Recfast;
import org.heatprint.thermalization.GreensFunctionNode;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The costly stages on one thread, and the hand-written kernels beside what the libraries offer in their place. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class Kernels {
    private final Background background = CosmologyNode.background(Parameters.none());
    private final Inputs inputs = Inputs.of(background).with(Products.BASELINE_HISTORY, recombination());
    private final double[] grid = Grids.even(0, 24, 1201);
    private final UniformCubic cubic = UniformCubic.of(0, 0.02, grid.length, Math::sin);
    private final PolynomialSplineFunction spline = new SplineInterpolator()
            .interpolate(grid, Arrays.stream(grid).map(Math::sin).toArray());
    private final double[] points = new Random(1).doubles(1000, 0, 24).toArray();
    private final DMatrixRMaj dense = CommonOps_DDRM.identity(240);
    private final DMatrixRMaj readOuts = new DMatrixRMaj(240, 70);

    private final double[] sums = new double[points.length];
    private final TransferFunctions transfer = transferFunctions();

    /** Bound anew, since a bound backend keeps its standard history. */
    @Benchmark
    public ThermalHistory recombination() {
        return new Recfast().bind(Parameters.none(), Inputs.of(background)).solve(DepositedPower.NONE);
    }

    @Benchmark
    public GreensFunction greensFunction() {
        return new GreensFunctionNode().bind(Parameters.none(), inputs);
    }

    @Benchmark
    public TransferFunctions transferFunctions() {
        return new TransferFunctions(
                background, inputs.get(Products.BASELINE_HISTORY), 2500, Precision.DEFAULT, inputs);
    }

    @Benchmark
    public Anisotropies lensedSpectra() {
        return AngularSpectra.of(transfer, PrimordialSpectrum.of(k -> 2.1e-9, List.of()), inputs);
    }

    /** The most that a vectorised loop does, with its data in the nearest cache. */
    @Benchmark
    public double[] thousandMultiplyAdds() {
        LinearAlgebra.addScaled(0.5, points, sums);
        return sums;
    }

    @Benchmark
    public double thousandExponentials() {
        double sum = 0;
        for (double x : points) {
            sum += Math.exp(x);
        }
        return sum;
    }

    /** EJML has no banded solver. The Green's function takes over 200 solves of this size. */
    @Benchmark
    public boolean oneStageOfItByEjml() {
        return CommonOps_DDRM.solve(dense, readOuts, readOuts.createLike());
    }

    @Benchmark
    public double thousandLookUps() {
        double sum = 0;
        for (double x : points) {
            sum += cubic.at(x);
        }
        return sum;
    }

    @Benchmark
    public double thousandLookUpsByHipparchus() {
        double sum = 0;
        for (double x : points) {
            sum += spline.value(x);
        }
        return sum;
    }
}
