package welltree.builtin.saturation;

/** A cell's saturation functions at one state, with their slopes along Sw and Sg. */
public final class SaturationSample {
  public double krw;
  public double krwBySw;
  public double kro;
  public double kroBySw;
  public double kroBySg;
  public double krg;
  public double krgBySg;
  public double pcow;
  public double pcowBySw;
  public double pcgo;
  public double pcgoBySg;

  /** The curve that was read last. */
  double value;

  double slope;
}
