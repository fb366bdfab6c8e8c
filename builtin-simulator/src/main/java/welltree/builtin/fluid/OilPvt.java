package welltree.builtin.fluid;

import welltree.builtin.table.Curve;
import welltree.builtin.table.PhaseTable;

/** Oil with Rs of dissolved gas. */
public sealed interface OilPvt {
  /** By pressure. */
  Curve saturatedRs();

  /** Sets a sample whose x is Rs at constant pressure, and whose y is the pressure. */
  void lookUp(double pressure, double rs, PhaseTable.Sample sample);

  default double mostRs(double pressure) {
    return Math.max(0, saturatedRs().at(pressure));
  }

  /** Oil that holds no gas. */
  record Dead(Pvt liquid) implements OilPvt {
    @Override
    public Curve saturatedRs() {
      return Curve.ZERO;
    }

    @Override
    public void lookUp(double pressure, double rs, PhaseTable.Sample sample) {
      sample.shrinkage = liquid.shrinkage(pressure);
      sample.shrinkageByX = 0;
      sample.shrinkageByY = liquid.shrinkageSlope(pressure);
      sample.shrinkageOverViscosity = liquid.shrinkageOverViscosity(pressure);
    }
  }

  /**
   * Its table runs along Rs and along the pressure above the bubble point, so saturated oil is one
   * edge of it, and nothing jumps at the bubble point.
   *
   * @param bubblePoint by Rs
   */
  record Live(Curve saturatedRs, Curve bubblePoint, PhaseTable table) implements OilPvt {
    @Override
    public void lookUp(double pressure, double rs, PhaseTable.Sample sample) {
      int segment = bubblePoint.segment(rs);
      table.lookUp(rs, pressure - bubblePoint.at(segment, rs), sample);
      sample.shrinkageByX -= sample.shrinkageByY * bubblePoint.slope(segment);
    }
  }
}
