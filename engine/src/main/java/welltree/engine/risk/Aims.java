package welltree.engine.risk;

/** What a study maximizes, and the limits on what its simulations give. */
public record Aims() {
  public static final Aims NPV = new Aims();
}
