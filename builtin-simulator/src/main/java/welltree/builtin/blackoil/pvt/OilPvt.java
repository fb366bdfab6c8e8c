package welltree.builtin.blackoil.pvt;

import java.util.List;
import welltree.builtin.table.Curve;
import welltree.builtin.table.PhaseTable;

/**
 * Oil with Rs of dissolved gas. Its table runs along Rs and along the pressure above the bubble
 * point, so saturated oil is one edge of it, and nothing jumps at the bubble point.
 *
 * @param saturatedRs by pressure
 * @param bubblePoint by Rs
 */
public record OilPvt(Curve saturatedRs, Curve bubblePoint, PhaseTable table) {

  /** Oil that holds no gas, from its rows by pressure. */
  public static OilPvt dead(List<PhaseTable.Row> rows) {
    return new OilPvt(
        Curve.ZERO,
        Curve.ZERO,
        new PhaseTable(List.of(new PhaseTable.Branch(0, rows), new PhaseTable.Branch(1, rows))));
  }

  public double mostRs(double pressure) {
    return Math.max(0, saturatedRs.at(pressure));
  }

  /** Sets a sample whose x is Rs at constant pressure, and whose y is the pressure. */
  public void lookUp(double pressure, double rs, PhaseTable.Sample sample) {
    int segment = bubblePoint.segment(rs);
    table.lookUp(rs, pressure - bubblePoint.at(segment, rs), sample);
    sample.shrinkageByX -= sample.shrinkageByY * bubblePoint.slope(segment);
  }
}
