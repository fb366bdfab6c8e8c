package welltree.builtin.wells;

/** What passes a wellhead, in surface m³/s. It is positive for producers and injectors alike. */
public record SurfaceRates(double oil, double water, double gas) {
  public static final SurfaceRates NONE = new SurfaceRates(0, 0, 0);

  public double liquid() {
    return oil + water;
  }

  public SurfaceRates plus(SurfaceRates other) {
    return new SurfaceRates(oil + other.oil, water + other.water, gas + other.gas);
  }

  public SurfaceRates times(double factor) {
    return new SurfaceRates(factor * oil, factor * water, factor * gas);
  }

  public SurfaceRates minus(SurfaceRates other) {
    return plus(other.times(-1));
  }

  public SurfaceRates towards(SurfaceRates other, double share) {
    return plus(other.minus(this).times(share));
  }
}
