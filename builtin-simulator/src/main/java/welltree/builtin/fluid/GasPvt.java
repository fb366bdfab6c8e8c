package welltree.builtin.fluid;

import java.util.List;
import welltree.builtin.table.Curve;
import welltree.builtin.table.PhaseTable;

/**
 * Gas with Rv of vaporised oil. Its table runs along the pressure and along Rv as a share of the
 * saturated Rv.
 *
 * @param saturatedRv by pressure
 */
public record GasPvt(Curve saturatedRv, PhaseTable table) {

  /** Gas that holds no oil, from its rows by pressure. */
  public static GasPvt dry(List<PhaseTable.Row> rows) {
    return new GasPvt(
        Curve.ZERO, new PhaseTable(rows.stream().map(row -> level(row.y(), row)).toList()));
  }

  /** A branch that has this row's values for every Rv. */
  public static PhaseTable.Branch level(double pressure, PhaseTable.Row row) {
    return new PhaseTable.Branch(
        pressure,
        List.of(
            new PhaseTable.Row(0, row.volumeFactor(), row.viscosity()),
            new PhaseTable.Row(1, row.volumeFactor(), row.viscosity())));
  }

  public double mostRv(double pressure) {
    return Math.max(0, saturatedRv.at(pressure));
  }

  /** Sets a sample whose x is the pressure. */
  public void lookUp(double pressure, double rv, double mostRv, PhaseTable.Sample sample) {
    table.lookUp(pressure, rv < mostRv ? rv / mostRv : 1, sample);
  }
}
