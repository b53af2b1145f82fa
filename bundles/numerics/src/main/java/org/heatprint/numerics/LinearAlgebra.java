package org.heatprint.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.heatprint.api.ComputationException;

/** Dense linear algebra, by EJML. A matrix is an array of rows. */
public final class LinearAlgebra {
    /** Singular values come from a Gram matrix, which leaves those below this share of the largest to rounding. */
    private static final double SMALLEST_SINGULAR_VALUE = 1e-7;

    private LinearAlgebra() {}

    /** In four sums, so that no addition waits for the one before it. */
    public static double dot(double[] a, double[] b) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i < a.length - 3; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) {
            first += a[i] * b[i];
        }
        return (first + second) + (third + fourth);
    }

    /** Adds a multiple of x to y. */
    public static void addScaled(double factor, double[] x, double[] y) {
        for (int i = 0; i < y.length; i++) {
            y[i] += factor * x[i];
        }
    }

    /** The X that minimises |AX − B|, by the QR decomposition: Gram-Schmidt's result, found stably. */
    public static double[][] leastSquares(double[][] a, double[][] b) {
        var qr = DecompositionFactory_DDRM.qr(a.length, a[0].length);
        if (!qr.decompose(new DMatrixRMaj(a))) {
            throw new ComputationException("A least-squares fit has dependent columns.");
        }
        DMatrixRMaj q = qr.getQ(null, true);
        DMatrixRMaj r = qr.getR(null, true);
        double[][] x = new double[a[0].length][b[0].length];
        // RX = QᵀB, a row at a time: B is wide, and the library would take its columns one by one.
        for (int k = x.length - 1; k >= 0; k--) {
            for (int i = 0; i < b.length; i++) {
                addScaled(q.get(i, k) / r.get(k, k), b[i], x[k]);
            }
            for (int later = k + 1; later < x.length; later++) {
                addScaled(-r.get(k, later) / r.get(k, k), x[later], x[k]);
            }
        }
        return x;
    }

    public static double[][] transposed(double[][] a) {
        return CommonOps_DDRM.transpose(new DMatrixRMaj(a), null).get2DData();
    }

    /** The condition number, once each column is scaled to unit length. */
    public static double scaledCondition(double[][] a) {
        DMatrixRMaj matrix = new DMatrixRMaj(a);
        double[] lengths = new double[matrix.numCols];
        Arrays.setAll(
                lengths,
                j -> Math.sqrt(
                        Arrays.stream(a).mapToDouble(row -> row[j] * row[j]).sum()));
        CommonOps_DDRM.divideCols(matrix, lengths);
        var svd = DecompositionFactory_DDRM.svd(matrix.numRows, matrix.numCols, false, false, true);
        if (!svd.decompose(matrix)) {
            return Double.POSITIVE_INFINITY;
        }
        var values = Arrays.stream(svd.getSingularValues(), 0, svd.numberOfSingularValues())
                .summaryStatistics();
        return values.getMax() / values.getMin();
    }

    /**
     * The leading eigenvectors of AᵀA, of unit length. There may be fewer than asked for, if A's rank is lower. A is
     * first reduced to the few directions that its rows span, which for smooth rows is far quicker.
     */
    public static List<double[]> principalDirections(double[][] a, int count) {
        List<double[]> basis = rowBasis(a);
        if (basis.isEmpty()) {
            return List.of();
        }
        double[][] reduced = Arrays.stream(a)
                .map(row -> basis.stream().mapToDouble(unit -> dot(unit, row)).toArray())
                .toArray(double[][]::new);
        List<double[]> directions = new ArrayList<>();
        for (double[] weights : eigenvectors(reduced, count)) {
            double[] direction = new double[a[0].length];
            for (int k = 0; k < weights.length; k++) {
                addScaled(weights[k], basis.get(k), direction);
            }
            directions.add(direction);
        }
        return directions;
    }

    /** Gram-Schmidt with pivoting, which unlike EJML's stops once the rest is negligible. */
    private static List<double[]> rowBasis(double[][] a) {
        double[][] rest = Arrays.stream(a).map(double[]::clone).toArray(double[][]::new);
        List<double[]> basis = new ArrayList<>();
        double negligible = 0;
        while (basis.size() < Math.min(a.length, a[0].length)) {
            double[] squares =
                    Arrays.stream(rest).mapToDouble(row -> dot(row, row)).toArray();
            int longest = 0;
            for (int i = 1; i < squares.length; i++) {
                longest = squares[i] > squares[longest] ? i : longest;
            }
            negligible = Math.max(negligible, Math.pow(1e-2 * SMALLEST_SINGULAR_VALUE, 2) * squares[longest]);
            if (squares[longest] <= negligible) {
                break;
            }
            double[] unit = orthonormal(rest[longest].clone(), basis);
            basis.add(unit);
            for (double[] row : rest) {
                addScaled(-dot(unit, row), unit, row);
            }
        }
        return basis;
    }

    private static double[] orthonormal(double[] vector, List<double[]> others) {
        for (double[] earlier : others) {
            addScaled(-dot(earlier, vector), earlier, vector);
        }
        double length = Math.sqrt(dot(vector, vector));
        return Arrays.stream(vector).map(entry -> entry / length).toArray();
    }

    /** The same for a matrix with few columns. */
    private static List<double[]> eigenvectors(double[][] a, int count) {
        DMatrixRMaj tall = new DMatrixRMaj(a);
        DMatrixRMaj gram = new DMatrixRMaj(tall.numCols, tall.numCols);
        CommonOps_DDRM.multInner(tall, gram);
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(gram.numRows, true, true);
        if (!eigen.decompose(gram)) {
            throw new ComputationException("The search for principal components did not converge.");
        }
        List<Integer> order = IntStream.range(0, gram.numRows)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -eigen.getEigenvalue(i).real))
                .limit(count)
                .toList();
        List<double[]> directions = new ArrayList<>();
        for (int i : order) {
            double singular = Math.sqrt(eigen.getEigenvalue(i).real);
            if (singular > SMALLEST_SINGULAR_VALUE * Math.sqrt(eigen.getEigenvalue(order.get(0)).real)) {
                directions.add(orthonormal(Objects.requireNonNull(eigen.getEigenVector(i)).data, directions));
            }
        }
        return directions;
    }

    /** With C = LLᵀ, an operator that replaces v by L⁻¹v; nothing if C is not positive definite. */
    public static Optional<Consumer<double[]>> whitening(double[][] covariance) {
        var cholesky = DecompositionFactory_DDRM.chol(covariance.length, true);
        if (!cholesky.decompose(new DMatrixRMaj(covariance))) {
            return Optional.empty();
        }
        double[] lower = cholesky.getT(null).data;
        return Optional.of(v -> TriangularSolver_DDRM.solveL(lower, v, v.length));
    }
}
