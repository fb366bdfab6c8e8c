package welltree.builtin.fluid;

/** The factor 1 + X + X²/2, with X = c (p − reference), by which decks mean exp X. */
public record Expansion(double referencePressure, double compressibility) implements Compaction {
  @Override
  public double factor(double pressure) {
    double x = compressibility * (pressure - referencePressure);
    return 1 + x * (1 + 0.5 * x);
  }

  @Override
  public double slope(double pressure) {
    return compressibility * (1 + compressibility * (pressure - referencePressure));
  }
}
