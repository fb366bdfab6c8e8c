package welltree.builtin.fluid;

/** PVDO: 1/B and 1/(Bμ) are linear between the rows, and beyond the ends. */
public final class DeadOilTable implements Pvt {
  private final double[] pressures;
  private final Polyline shrinkage;
  private final Polyline shrinkageOverViscosity;

  /** Takes the table's columns, in SI, with at least two rows and rising pressures. */
  public DeadOilTable(double[] pressures, double[] volumeFactors, double[] viscosities) {
    this.pressures = pressures.clone();
    shrinkage = new Polyline(pressures, row -> 1 / volumeFactors[row]);
    shrinkageOverViscosity =
        new Polyline(pressures, row -> 1 / (volumeFactors[row] * viscosities[row]));
  }

  @Override
  public double shrinkage(double pressure) {
    int row = Polyline.segment(pressures, pressure, 0);
    return shrinkage.at(row, pressure - pressures[row]);
  }

  @Override
  public double shrinkageSlope(double pressure) {
    return shrinkage.slopes[Polyline.segment(pressures, pressure, 0)];
  }

  @Override
  public double shrinkageOverViscosity(double pressure) {
    int row = Polyline.segment(pressures, pressure, 0);
    return shrinkageOverViscosity.at(row, pressure - pressures[row]);
  }
}
