package io.github.cohtrack.internal.lsw;

/** Linear algebra for matrices of a few dozen rows. */
public final class Matrices {
  private Matrices() {}

  /** The inverse of a regular matrix, by Gauss-Jordan elimination with partial pivoting. */
  public static double[][] inverse(double[][] matrix) {
    int size = matrix.length;
    double[][] rows = new double[size][2 * size];
    for (int i = 0; i < size; i++) {
      System.arraycopy(matrix[i], 0, rows[i], size, size);
      rows[i][i] = 1;
    }
    for (int step = 0; step < size; step++) {
      int column = size + step;
      int best = step;
      for (int i = step + 1; i < size; i++) {
        best = Math.abs(rows[i][column]) > Math.abs(rows[best][column]) ? i : best;
      }
      double[] pivot = rows[best];
      rows[best] = rows[step];
      rows[step] = pivot;
      for (int i = 0; i < size; i++) {
        double factor = i == step ? 0 : rows[i][column] / pivot[column];
        for (int k = 0; k < 2 * size; k++) {
          rows[i][k] -= factor * pivot[k];
        }
      }
    }
    double[][] inverse = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int k = 0; k < size; k++) {
        inverse[i][k] = rows[i][k] / rows[i][size + i];
      }
    }
    return inverse;
  }
}
