package welltree.builtin.wells;

import java.util.List;

/** What holds back the flow through a segment, besides its pipe. In SI. */
public sealed interface FlowDevice {
  /** The Pa that a flow of so many m³/s of this mixture loses. */
  double loss(Mixture mixture, double flow);

  /** WSEGVALV. Its opening is the area times the flow coefficient. */
  record Valve(double opening) implements FlowDevice {
    @Override
    public double loss(Mixture mixture, double flow) {
      return mixture.density() * flow * flow / (2 * opening * opening);
    }
  }

  /**
   * The fluid with which an inflow control device was calibrated.
   *
   * @param share of the segment's flow that passes one device
   */
  record Calibration(double strength, double density, double viscosity, double share) {}

  /**
   * WSEGSICD. Oil and water form an emulsion, which turns from water in oil to oil in water over a
   * {@code width} of water's share around {@code inversion}.
   *
   * @param mostThickening the most by which an emulsion is more viscous than its continuous phase
   */
  record Spiral(Calibration calibration, double inversion, double width, double mostThickening)
      implements FlowDevice {
    @Override
    public double loss(Mixture mixture, double flow) {
      double liquid = mixture.oil().share() + mixture.water().share();
      double viscosity =
          mixture.gas().share() * mixture.gas().viscosity()
              + (liquid > 0 ? liquid * emulsion(mixture, mixture.water().share() / liquid) : 0);
      return StrictMath.pow(mixture.density() / calibration.density, 0.75)
          * StrictMath.pow(viscosity / calibration.viscosity, 0.25)
          * calibration.strength
          * StrictMath.pow(calibration.share * flow, 2);
    }

    /** By the correlations of Pal and Rhodes. */
    private double emulsion(Mixture mixture, double water) {
      double low = inversion - width / 2;
      double high = inversion + width / 2;
      double inOil = mixture.oil().viscosity() * thickening(0.8415 / 0.7480 * Math.min(water, low));
      double inWater =
          mixture.water().viscosity() * thickening(0.6019 / 0.6410 * (1 - Math.max(water, high)));
      return water <= low
          ? inOil
          : water >= high ? inWater : inOil + (inWater - inOil) * (water - low) / width;
    }

    private double thickening(double crowding) {
      return crowding < 1
          ? Math.min(mostThickening, StrictMath.pow(1 - crowding, -2.5))
          : mostThickening;
    }
  }

  /**
   * WSEGAICD, with its strength for a flow in m³/s.
   *
   * @param densityExponents of the shares of oil, water and gas; and {@code viscosityExponents}
   *     likewise
   */
  record Autonomous(
      Calibration calibration,
      double flowExponent,
      double viscosityExponent,
      List<Double> densityExponents,
      List<Double> viscosityExponents)
      implements FlowDevice {
    @Override
    public double loss(Mixture mixture, double flow) {
      List<Mixture.Part> parts = List.of(mixture.oil(), mixture.water(), mixture.gas());
      double density = 0;
      double viscosity = 0;
      for (int phase = 0; phase < parts.size(); phase++) {
        Mixture.Part part = parts.get(phase);
        density += StrictMath.pow(part.share(), densityExponents.get(phase)) * part.density();
        viscosity += StrictMath.pow(part.share(), viscosityExponents.get(phase)) * part.viscosity();
      }
      return density
          * density
          / calibration.density
          * StrictMath.pow(calibration.viscosity / viscosity, viscosityExponent)
          * calibration.strength
          * StrictMath.pow(calibration.share * flow * mixture.density() / density, flowExponent);
    }
  }
}
