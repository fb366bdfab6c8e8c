package welltree.builtin.schedule;

import java.util.List;
import java.util.stream.IntStream;
import welltree.bridge.deck.DeckRecord;
import welltree.builtin.wells.FlowDevice;
import welltree.engine.units.UnitSystem;
import welltree.engine.units.Units;

/** The inflow control device of a record of WSEGSICD or WSEGAICD. */
record DeviceKeywords(DeckRecord record, UnitSystem units) {
  private static final double USUAL_LENGTH = 12;
  private static final double USUAL_DENSITY = 1000.25;

  /**
   * @param tubing the length of the segment that it feeds
   * @param completed the length of the connections that feed it
   */
  FlowDevice device(double tubing, double completed) {
    double share = share(tubing, completed);
    double flowUnit = StrictMath.pow(units.length(), 3) / Units.DAY;
    if (record.keyword().equals("WSEGSICD")) {
      return new FlowDevice.Spiral(
          calibration(units.pressure() / (flowUnit * flowUnit), share),
          record.number(8, 0.5),
          record.number(9, 0.05),
          record.number(10, 5));
    }
    double flowExponent = record.number(13);
    return new FlowDevice.Autonomous(
        calibration(
            units.pressure() / units.density() / StrictMath.pow(flowUnit, flowExponent), share),
        flowExponent,
        record.number(14),
        exponents(16),
        exponents(19));
  }

  private FlowDevice.Calibration calibration(double strengthUnit, double share) {
    return new FlowDevice.Calibration(
        record.number(4) * strengthUnit,
        record.isDefault(6) ? USUAL_DENSITY : record.number(6) * units.density(),
        record.number(7, 0.45) * Units.CENTIPOISE,
        share);
  }

  /** Item 5 is a device's length, or if negative the share itself. Item 11 may say which. */
  private double share(double tubing, double completed) {
    double length = record.isDefault(5) ? USUAL_LENGTH / units.length() : record.number(5);
    int given = record.integer(11, -1);
    double share =
        switch (given >= 0 ? given : length > 0 ? 0 : 1) {
          case 0 -> length * units.length() / tubing;
          case 1 -> Math.abs(length);
          case 2 -> length * units.length() / completed;
          default -> throw record.invalid(11, "0, 1 or 2");
        };
    if (!(share > 0 && Double.isFinite(share))) {
      throw record.error("the device or what it drains has no length. Correct item 5 or item 11.");
    }
    return share;
  }

  private List<Double> exponents(int first) {
    return IntStream.range(first, first + 3).mapToObj(item -> record.number(item, 1)).toList();
  }
}
