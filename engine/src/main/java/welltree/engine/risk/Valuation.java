package welltree.engine.risk;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a design is worth.
 *
 * @param npv the ensemble's {@link Objective} over {@code realizations}
 * @param realizations the NPV on each, in the ensemble's order
 * @param attainment null where the NPV is all that counts
 * @param searched its worth on the realizations of the search alone; null unless it has run on
 *     others too
 */
public record Valuation(
    double npv,
    List<Double> realizations,
    @Nullable Attainment attainment,
    @Nullable Valuation searched) {
  /** By falling score, but with those that are of no use for a broken limit last. */
  public static final Comparator<Valuation> BEST_FIRST =
      Comparator.comparing(Valuation::mayServe).thenComparingDouble(Valuation::score).reversed();

  /** NPVs within this part of each other differ by a simulator's time steps alone. */
  private static final double SAME = 1e-5;

  /** No forecast is exact enough for a smaller gain to mean anything. */
  private static final double LEAST_GAIN = 1e-4;

  public Valuation {
    realizations = List.copyOf(realizations);
  }

  /** Where the NPV is all that counts. */
  public Valuation(double npv, List<Double> realizations) {
    this(npv, realizations, null);
  }

  /** On no realizations but those of the search. */
  public Valuation(double npv, List<Double> realizations, @Nullable Attainment attainment) {
    this(npv, realizations, attainment, null);
  }

  /** What the search knows of the design. */
  public Valuation asSearched() {
    return searched == null ? this : searched;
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
    return exceededBy(share, realizations);
  }

  /** The same of any quantity that has a value on each realization. */
  public static double exceededBy(double share, List<Double> values) {
    List<Double> ascending = values.stream().sorted().toList();
    double rank = (1 - share) * (ascending.size() - 1);
    double below = ascending.get((int) Math.floor(rank));
    return below + (rank - Math.floor(rank)) * (ascending.get((int) Math.ceil(rank)) - below);
  }

  /** What the study maximizes. */
  public double objective() {
    return attainment == null ? npv : attainment.objective();
  }

  /** The objective, less what {@link Steering} takes for the limits. */
  public double score() {
    return attainment == null ? npv : attainment.score();
  }

  /** On each realization. */
  public List<Double> scores() {
    return attainment == null ? realizations : attainment.scores();
  }

  public double breach() {
    return attainment == null ? 0 : attainment.breach();
  }

  public boolean keepsLimits() {
    return breach() == 0;
  }

  /** Whether a search that has come from another design to this one has achieved anything. */
  public boolean improvesOn(Valuation other) {
    if (!mayServe()) {
      return breach() < other.breach();
    }
    return (keepsLimits() && !other.keepsLimits()) || beats(score(), other.score());
  }

  /** Whether it keeps the limits, or a later level can make it do so. */
  private boolean mayServe() {
    return attainment == null
        || attainment.keepsLimits()
        || attainment.steering() == Steering.GENTLE;
  }
}
