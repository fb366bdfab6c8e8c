package welltree.builtin.blackoil.pvt;

import java.util.List;
import java.util.stream.IntStream;
import welltree.builtin.blackoil.table.Curve;
import welltree.builtin.blackoil.table.PhaseTable;

/**
 * Gas with Rv of vaporised oil. Its table runs along the pressure and along Rv as a share of the
 * saturated Rv.
 *
 * @param saturatedRv by pressure
 */
public record GasPvt(Curve saturatedRv, PhaseTable table) {

  /** Gas that holds no oil, from its volume factor and viscosity by pressure. */
  public static GasPvt dry(double[] pressure, double[] volumeFactor, double[] viscosity) {
    List<PhaseTable.Branch> branches =
        IntStream.range(0, pressure.length)
            .mapToObj(row -> level(pressure[row], volumeFactor[row], viscosity[row]))
            .toList();
    return new GasPvt(Curve.ZERO, new PhaseTable(branches));
  }

  /** A branch that is the same for every Rv. */
  public static PhaseTable.Branch level(double pressure, double volumeFactor, double viscosity) {
    return new PhaseTable.Branch(
        pressure,
        new double[] {0, 1},
        new double[] {volumeFactor, volumeFactor},
        new double[] {viscosity, viscosity});
  }

  public double mostRv(double pressure) {
    return Math.max(0, saturatedRv.at(pressure));
  }

  /** Sets a sample whose x is the pressure. */
  public void lookUp(double pressure, double rv, double mostRv, PhaseTable.Sample sample) {
    table.lookUp(pressure, rv < mostRv ? rv / mostRv : 1, sample);
  }
}
