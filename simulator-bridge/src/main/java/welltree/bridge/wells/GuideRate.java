package welltree.bridge.wells;

import java.util.Optional;
import welltree.engine.field.ControlMode;
import welltree.engine.units.UnitSystem;

/** A weight by which a well or a group shares in a target, as a rate in m³/s. */
public record GuideRate(ControlMode mode, double rate) {
  public static GuideRate of(double written, ControlMode mode, UnitSystem units) {
    return new GuideRate(mode, written * mode.unit(units));
  }

  static Optional<ControlMode> phase(String word) {
    return switch (word) {
      case "OIL" -> Optional.of(ControlMode.OIL);
      case "WAT" -> Optional.of(ControlMode.WATER);
      case "GAS" -> Optional.of(ControlMode.GAS);
      case "LIQ" -> Optional.of(ControlMode.LIQUID);
      default -> Optional.empty();
    };
  }
}
