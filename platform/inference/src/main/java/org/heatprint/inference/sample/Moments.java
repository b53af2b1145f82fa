package org.heatprint.inference.sample;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** The mean and the covariance of some points. */
record Moments(double[] mean, double[][] covariance) {

    /** Of the first {@code size} columns of the rows. The covariance is divided by their number, as GetDist's is. */
    static Moments of(List<double[]> rows, int size) {
        double[] mean = new double[size];
        double[] origin = rows.get(0);
        for (int i = 0; i < size; i++) {
            int column = i;
            mean[i] = origin[i]
                    + rows.stream()
                                    .mapToDouble(row -> row[column] - origin[column])
                                    .sum()
                            / rows.size();
        }
        double[][] covariance = new double[size][size];
        for (double[] row : rows) {
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    covariance[i][j] += (row[i] - mean[i]) * (row[j] - mean[j]) / rows.size();
                }
            }
        }
        return new Moments(mean, covariance);
    }

    /** L in M = L Lᵀ, with L lower triangular; nothing unless M is positive definite. */
    static Optional<DMatrixRMaj> factor(double[][] matrix) {
        CholeskyDecomposition_F64<DMatrixRMaj> cholesky = DecompositionFactory_DDRM.chol(matrix.length, true);
        return cholesky.decompose(new DMatrixRMaj(matrix))
                ? Optional.of(cholesky.getT(null)).filter(lower -> !MatrixFeatures_DDRM.hasUncountable(lower))
                : Optional.empty();
    }

    /** The inverse of a lower triangular matrix. */
    static DMatrixRMaj inverted(DMatrixRMaj lower) {
        DMatrixRMaj inverse = lower.copy();
        TriangularSolver_DDRM.invertLower(inverse.data, inverse.numRows);
        return inverse;
    }

    /**
     * Gelman and Rubin's R − 1 in the worst direction (Brooks & Gelman 1998): the largest eigenvalue of the covariance
     * of the chains' means, in units of the mean covariance within a chain. Infinite if the chains have not moved.
     */
    static double rMinusOne(List<List<double[]>> chains, int size) {
        List<Moments> each = chains.stream().map(chain -> of(chain, size)).toList();
        double[][] within = new double[size][size];
        for (Moments chain : each) {
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    within[i][j] += chain.covariance[i][j] / each.size();
                }
            }
        }
        DMatrixRMaj between =
                new DMatrixRMaj(of(each.stream().map(Moments::mean).toList(), size).covariance);
        return factor(within)
                .map(lower -> {
                    DMatrixRMaj whiten = inverted(lower);
                    DMatrixRMaj ratio =
                            CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(whiten, between, null), whiten, null);
                    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, false, true);
                    double largest = !eigen.decompose(ratio)
                            ? Double.POSITIVE_INFINITY
                            : IntStream.range(0, size)
                                    .mapToDouble(i -> eigen.getEigenvalue(i).real)
                                    .max()
                                    .orElseThrow();
                    return largest * each.size() / (each.size() - 1);
                })
                .orElse(Double.POSITIVE_INFINITY);
    }
}
