package welltree.engine.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The covariance matrix adaptation evolution strategy, in the separable form of Ros and Hansen
 * (2008): a diagonal covariance learns faster within a few thousand simulations, and its size is
 * linear in the variables. A batch is the mean, then the population in mirrored pairs.
 *
 * @param variances the covariance's diagonal
 * @param stepPath the evolution path p_σ; {@code shapePath} is p_c
 */
public record CmaEs(
    int population,
    Point mean,
    double sigma,
    List<Double> variances,
    List<Double> stepPath,
    List<Double> shapePath)
    implements Optimizer {
  /** In grains. A narrower spread would give the same design again and again. */
  private static final double LEAST_SPREAD = 0.3;

  /** In standard deviations. Only the repair of a design moves a sample further. */
  private static final double FURTHEST_SAMPLE = 3;

  private static final double LEAST_SIGMA = 1e-4;

  /** {@code spread} is the first standard deviation, as a part of a variable's range. */
  public record Settings(int population, double spread) implements OptimizerSettings {
    public static final Settings DEFAULT = new Settings(12, 0.15);

    @Override
    public String label() {
      return "cma-es";
    }

    @Override
    public int batchCost(int realizations) {
      return (1 + population) * realizations;
    }

    @Override
    public CmaEs start(Problem problem) {
      int n = problem.start().dimension();
      List<Double> zeros = Collections.nCopies(n, 0.0);
      return new CmaEs(
          population, problem.start(), spread, Collections.nCopies(n, 1.0), zeros, zeros);
    }
  }

  public CmaEs {
    variances = List.copyOf(variances);
    stepPath = List.copyOf(stepPath);
    shapePath = List.copyOf(shapePath);
  }

  @Override
  public List<Proposal> ask(Domain domain, RandomGenerator random) {
    Point centre = domain.feasible(mean, mean);
    List<Proposal> batch = new ArrayList<>(List.of(Proposal.ofIterate(centre)));
    double[] offset = new double[mean.dimension()];
    for (int sample = 0; sample < population; sample++) {
      boolean mirrored = sample % 2 == 1;
      if (!mirrored) {
        Arrays.setAll(
            offset,
            i ->
                random.nextGaussian()
                    * Math.max(sigma * deviation(i), LEAST_SPREAD * domain.grain(i)));
      }
      batch.add(
          Proposal.ofPerturbation(domain.feasible(mean.moved(mirrored ? -1 : 1, offset), centre)));
    }
    return List.copyOf(batch);
  }

  /** The symbols are those of Hansen's tutorial: y is a sample's step over σ, and w its weight. */
  @Override
  public CmaEs tell(List<Outcome> outcomes) {
    List<Outcome.Evaluated> ranked = Outcome.ranked(outcomes.subList(1, outcomes.size()));
    if (ranked.isEmpty()) {
      return this;
    }
    int n = mean.dimension();
    double[] w = weights(Math.min(ranked.size(), Math.max(1, population / 2)));
    double muEff = 1 / Arrays.stream(w).map(weight -> weight * weight).reduce(0, Double::sum);
    double cSigma = (muEff + 2) / (n + muEff + 5);
    double cC = (4 + muEff / n) / (n + 4 + 2 * muEff / n);
    double separable = (n + 2) / 3.0;
    double c1 = separable * 2 / ((n + 1.3) * (n + 1.3) + muEff);
    double cMu =
        Math.min(0.9 - c1, separable * 2 * (muEff - 2 + 1 / muEff) / ((n + 2.0) * (n + 2) + muEff));

    double[] shift = new double[n];
    double[] pSigma = Vectors.toArray(stepPath);
    double[] pC = Vectors.toArray(shapePath);
    double[] c = Vectors.toArray(variances);
    for (int i = 0; i < n; i++) {
      double limit = FURTHEST_SAMPLE * deviation(i);
      double squares = 0;
      for (int rank = 0; rank < w.length; rank++) {
        double y =
            Math.max(
                -limit, Math.min(limit, (ranked.get(rank).point().get(i) - mean.get(i)) / sigma));
        shift[i] += w[rank] * y;
        squares += w[rank] * y * y;
      }
      pSigma[i] =
          (1 - cSigma) * pSigma[i]
              + Math.sqrt(cSigma * (2 - cSigma) * muEff) * shift[i] / deviation(i);
      pC[i] = (1 - cC) * pC[i] + Math.sqrt(cC * (2 - cC) * muEff) * shift[i];
      c[i] = Math.max(LEAST_SIGMA, (1 - c1 - cMu) * c[i] + c1 * pC[i] * pC[i] + cMu * squares);
    }
    double expectedLength = Math.sqrt(n) * (1 - 1 / (4.0 * n) + 1 / (21.0 * n * n));
    double growth =
        StrictMath.exp(cSigma / (1 + cSigma) * (Vectors.length(pSigma) / expectedLength - 1));
    return new CmaEs(
        population,
        mean.moved(sigma, shift),
        Math.max(LEAST_SIGMA, Math.min(1, sigma * growth)),
        Vectors.toList(c),
        Vectors.toList(pSigma),
        Vectors.toList(pC));
  }

  @Override
  public CmaEs startedAt(Outcome.Evaluated start) {
    return new CmaEs(population, start.point(), sigma, variances, stepPath, shapePath);
  }

  private double deviation(int coordinate) {
    return Math.sqrt(variances.get(coordinate));
  }

  private static double[] weights(int parents) {
    double[] raw =
        IntStream.rangeClosed(1, parents)
            .mapToDouble(rank -> StrictMath.log((parents + 0.5) / rank))
            .toArray();
    double sum = Arrays.stream(raw).reduce(0, Double::sum);
    return Arrays.stream(raw).map(weight -> weight / sum).toArray();
  }
}
