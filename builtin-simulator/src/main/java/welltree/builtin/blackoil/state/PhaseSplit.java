package welltree.builtin.blackoil.state;

/** The phases into which a mixture parts at a cell's pressure. Volumes are in reservoir m³. */
public final class PhaseSplit {
  public double water;
  public double oil;
  public double gas;
  public double rs;
  public double rv;
}
