package welltree.builtin.linear;

import java.util.Arrays;

/**
 * Flexible conjugate gradients, preconditioned by incomplete Cholesky and a correction from the
 * next coarser level, which takes two such iterations itself (a K-cycle). Not thread-safe.
 */
public final class Multigrid implements MultigridLevel {
  private static final int COARSE_ITERATIONS = 2;

  /**
   * A correction that is constant in each group is too stiff, and falls short of a smooth error.
   */
  private static final double OVERCORRECTION = 1.25;

  private final NetworkMatrix matrix;
  private final IncompleteCholesky smoother;
  private final Coarsening coarsening;
  private final NetworkMatrix coarseMatrix;
  private final MultigridLevel coarse;
  private final double[] coarseResidual;
  private final double[] coarseSolution;
  private final double[] guess;
  private final double[] guessImage;
  private final double[] direction;
  private final double[] directionImage;

  /** dᵀ A d for the latest direction d; zero before the first. */
  private double curvature;

  /** A solver for a matrix whose network is the hierarchy's, perhaps with nodes added. */
  public Multigrid(NetworkMatrix matrix, Hierarchy hierarchy) {
    this(matrix, hierarchy, 0);
  }

  private Multigrid(NetworkMatrix matrix, Hierarchy hierarchy, int level) {
    this.matrix = matrix;
    smoother = new IncompleteCholesky(matrix);
    coarsening = hierarchy.coarsen(level, matrix.network);
    coarseMatrix = new NetworkMatrix(coarsening.coarse);
    coarse =
        level + 1 < hierarchy.depth()
            ? new Multigrid(coarseMatrix, hierarchy, level + 1)
            : new DirectLevel(coarseMatrix);
    coarseResidual = new double[coarsening.coarse.nodes];
    coarseSolution = new double[coarsening.coarse.nodes];
    guess = new double[matrix.network.nodes];
    guessImage = new double[guess.length];
    direction = new double[guess.length];
    directionImage = new double[guess.length];
  }

  @Override
  public void factor() {
    smoother.factor();
    coarsening.sumEdges(matrix.conductance, coarseMatrix.conductance);
    coarsening.sumNodes(matrix.storage, coarseMatrix.storage);
    coarse.factor();
  }

  @Override
  public void approximate(double[] b, double[] x) {
    solve(b, x, 0, COARSE_ITERATIONS);
  }

  /**
   * Solves A x = b from x = 0, until the residual's absolute values sum to {@code tolerance}.
   *
   * @param residual b on entry, b − A x on return
   * @return the number of iterations taken
   */
  public int solve(double[] residual, double[] x, double tolerance, int maxIterations) {
    Arrays.fill(x, 0);
    curvature = 0;
    int iterations = 0;
    double left = Double.POSITIVE_INFINITY;
    while (iterations < maxIterations && left > tolerance) {
      precondition(residual);
      left = descend(residual, x);
      iterations++;
    }
    return iterations;
  }

  /** Sets the guess to about A⁻¹ r, and its image to A times that. */
  private void precondition(double[] residual) {
    int[] group = coarsening.group;
    coarsening.sumNodes(residual, coarseResidual);
    coarse.approximate(coarseResidual, coarseSolution);
    // A times the coarse correction: inside a group it is constant, and drives no flow.
    double[] storage = matrix.storage;
    for (int node = 0; node < group.length; node++) {
      double correction = OVERCORRECTION * coarseSolution[group[node]];
      guessImage[node] = correction;
      guess[node] = residual[node] - storage[node] * correction;
    }
    int[] from = matrix.network.from;
    int[] to = matrix.network.to;
    double[] conductance = matrix.conductance;
    for (int e : coarsening.crossing) {
      int i = from[e];
      int j = to[e];
      double flow = conductance[e] * (guessImage[i] - guessImage[j]);
      guess[i] -= flow;
      guess[j] += flow;
    }
    smoother.solve(guess);
    for (int node = 0; node < guess.length; node++) {
      guess[node] += guessImage[node];
    }
    matrix.multiply(guess, guessImage);
  }

  /**
   * Steps along the guess made conjugate to the last direction, and returns the residual's size.
   */
  private double descend(double[] residual, double[] x) {
    double overlap = 0;
    double guessCurvature = 0;
    double slope = 0;
    for (int node = 0; node < guess.length; node++) {
      overlap += guess[node] * directionImage[node];
      guessCurvature += guess[node] * guessImage[node];
      slope += guess[node] * residual[node];
    }
    double beta = curvature > 0 ? -overlap / curvature : 0;
    curvature = guessCurvature + beta * overlap;
    if (!(curvature > 0)) {
      return 0;
    }
    double alpha = slope / curvature;
    double left = 0;
    for (int node = 0; node < guess.length; node++) {
      double step = guess[node] + beta * direction[node];
      double image = guessImage[node] + beta * directionImage[node];
      direction[node] = step;
      directionImage[node] = image;
      x[node] += alpha * step;
      residual[node] -= alpha * image;
      left += Math.abs(residual[node]);
    }
    return left;
  }
}
