package welltree.builtin.saturation;

import welltree.builtin.table.Curve;

/**
 * The two-phase curves of one SATNUM region. The first three run along the water saturation, and
 * the others along the gas saturation at connate water.
 *
 * @param pcow the oil's pressure less the water's; without oil, the gas's less the water's
 * @param pcgo the gas's pressure less the oil's
 */
public record SaturationRegion(
    Curve krw, Curve krow, Curve pcow, Curve krg, Curve krog, Curve pcgo) {

  /** The end points that the tables themselves have. */
  public EndPoints endPoints() {
    double swl = krw.firstX();
    double sgl = krg.firstX();
    return new EndPoints(
        swl,
        krw.endOfZeros(),
        krw.lastX(),
        sgl,
        krg.endOfZeros(),
        krg.lastX(),
        1 - krow.startOfZeros() - sgl,
        1 - krog.startOfZeros() - swl);
  }

  /** One of the curves, by its number in {@link CellCurves}. */
  Curve curve(int number) {
    return switch (number) {
      case CellCurves.KRW -> krw;
      case CellCurves.KROW -> krow;
      case CellCurves.PCOW -> pcow;
      case CellCurves.KRG -> krg;
      case CellCurves.KROG -> krog;
      default -> pcgo;
    };
  }
}
