package welltree.engine.risk;

import java.util.List;

/**
 * What a design is worth.
 *
 * @param npv the objective over {@code realizations}
 * @param realizations the NPV on each, in the ensemble's order
 */
public record Valuation(double npv, List<Double> realizations) {
  /** NPVs within this part of each other differ by a simulator's time steps alone. */
  private static final double SAME = 1e-5;

  /** No forecast is exact enough for a smaller gain to mean anything. */
  private static final double LEAST_GAIN = 1e-4;

  public Valuation {
    realizations = List.copyOf(realizations);
  }

  /** Of a design on one model. */
  public static Valuation of(double npv) {
    return new Valuation(npv, List.of(npv));
  }

  /** Whether two NPVs are the same for all practical purposes. */
  public static boolean isSame(double npv, double other) {
    return Math.abs(npv - other) <= SAME * Math.abs(other);
  }

  /** Whether an NPV is higher than another by enough to be worth a plan. */
  public static boolean beats(double npv, double other) {
    return npv - other > LEAST_GAIN * Math.abs(other);
  }

  /** The NPV that this share of the realizations reach or exceed: 0.9 gives P90, the low case. */
  public double exceededBy(double share) {
    List<Double> ascending = realizations.stream().sorted().toList();
    double rank = (1 - share) * (ascending.size() - 1);
    double below = ascending.get((int) Math.floor(rank));
    return below + (rank - Math.floor(rank)) * (ascending.get((int) Math.ceil(rank)) - below);
  }
}
