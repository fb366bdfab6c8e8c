package welltree.builtin.wells;

/**
 * An upper limit on a weighted sum of a well's surface rates. A liquid rate has the weights 1, 1
 * and 0, and a reservoir rate has those of {@link Voidage}.
 *
 * @param most in m³/s. At zero the well is stopped, and layers may still feed one another through
 *     it.
 */
public record RateLimit(double oilWeight, double waterWeight, double gasWeight, double most) {
  /** The quantity that is limited. */
  public double of(SurfaceRates rates) {
    return oilWeight * rates.oil() + waterWeight * rates.water() + gasWeight * rates.gas();
  }

  public RateLimit withMost(double rate) {
    return new RateLimit(oilWeight, waterWeight, gasWeight, rate);
  }
}
