package org.heatprint.numerics;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The matrix of a Rosenbrock step, factored by EJML into buffers that are kept from step to step. */
final class SmallLinearSystem {
    private final DMatrixRMaj matrix;
    private final DMatrixRMaj inverse;
    private final double[] scratch;

    SmallLinearSystem(int largest) {
        matrix = new DMatrixRMaj(largest, largest);
        inverse = new DMatrixRMaj(largest, largest);
        scratch = new double[largest];
    }

    /** Prepares to solve (shift × I − J) x = b for the leading {@code size} rows and columns of J. */
    void factorShifted(double shift, double[][] jacobian, int size) {
        matrix.reshape(size, size);
        inverse.reshape(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                matrix.data[i * size + j] = (i == j ? shift : 0) - jacobian[i][j];
            }
        }
        if (!CommonOps_DDRM.invert(matrix, inverse)) {
            inverse.fill(Double.NaN); // the step is then rejected, and tried again shorter
        }
    }

    /** Replaces b by x. */
    void solve(double[] b) {
        int size = inverse.numRows;
        System.arraycopy(b, 0, scratch, 0, size);
        for (int i = 0; i < size; i++) {
            double sum = 0;
            for (int j = 0; j < size; j++) {
                sum += inverse.data[i * size + j] * scratch[j];
            }
            b[i] = sum;
        }
    }
}
