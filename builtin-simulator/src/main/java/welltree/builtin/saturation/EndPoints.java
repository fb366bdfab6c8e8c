package welltree.builtin.saturation;

/** The saturations at which a cell's curves begin and end, by the names of their keywords. */
public record EndPoints(
    double swl,
    double swcr,
    double swu,
    double sgl,
    double sgcr,
    double sgu,
    double sowcr,
    double sogcr) {

  /**
   * The low, middle and high saturation of each curve, in the order of {@link SaturationRegion}.
   * The middle one is where the other phase becomes mobile. Capillary pressures have none.
   */
  double[][] anchors() {
    return new double[][] {
      {swcr, 1 - sowcr - sgl, swu},
      {swl + sgl, swcr + sgl, 1 - sowcr},
      {swl, Double.NaN, swu},
      {sgcr, 1 - swl - sogcr, sgu},
      {sgl, sgcr, 1 - swl - sogcr},
      {sgl, Double.NaN, sgu}
    };
  }
}
