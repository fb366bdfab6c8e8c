package welltree.bridge.wells;

import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import welltree.engine.field.ControlMode;
import welltree.engine.simulation.ScheduledWell;
import welltree.engine.units.UnitSystem;

/** A target or limit of a well, by its name in WELTARG and in the order of WCONPROD's items. */
public enum WellTarget {
  ORAT,
  WRAT,
  GRAT,
  LRAT,
  RESV,
  BHP,
  THP,
  VFP,
  LIFT;

  private static final MathContext DIGITS = new MathContext(12);

  private static final Map<WellTarget, ControlMode> MODES =
      Stream.of(ControlMode.values()).collect(toMap(WellTarget::of, mode -> mode));

  public static WellTarget of(ControlMode mode) {
    return switch (mode) {
      case OIL -> ORAT;
      case WATER -> WRAT;
      case GAS -> GRAT;
      case LIQUID -> LRAT;
      case RESERVOIR -> RESV;
    };
  }

  /** In SI, all that a plan sets for a well in the control step with this target. */
  public static Map<WellTarget, Double> valuesOf(ScheduledWell well, ScheduledWell.Target target) {
    Map<WellTarget, Double> values = new EnumMap<>(WellTarget.class);
    well.limits().byPhase().forEach((phase, limit) -> values.put(of(phase), limit));
    if (target.rate() != null) {
      values.merge(of(well.mode()), target.rate(), Math::min);
    }
    if (target.setsBhp()) {
      values.put(BHP, target.bhp());
    }
    return values;
  }

  static Optional<WellTarget> named(String name) {
    return Stream.of(values()).filter(target -> target.name().equals(name)).findFirst();
  }

  /** What it measures, if it is a rate. */
  public Optional<ControlMode> mode() {
    return Optional.ofNullable(MODES.get(this));
  }

  /** Whether it may hold a well below what its bottom-hole pressure allows. */
  public boolean limitsFlow() {
    return mode().isPresent() || this == THP;
  }

  /** The size in SI of a deck's unit for a rate or a pressure. */
  public double unit(UnitSystem units) {
    return mode().map(mode -> mode.unit(units)).orElse(units.pressure());
  }

  /** A rate or a pressure in SI as a deck writes it. */
  public String written(double value, UnitSystem units) {
    return new BigDecimal(value / unit(units), DIGITS).stripTrailingZeros().toPlainString();
  }
}
