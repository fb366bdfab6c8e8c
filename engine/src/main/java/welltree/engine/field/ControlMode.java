package welltree.engine.field;

import java.util.Locale;
import welltree.engine.units.UnitSystem;
import welltree.engine.units.Units;

/** What a well's rate measures. All but {@link #RESERVOIR} are rates at the surface. */
public enum ControlMode {
  LIQUID,
  OIL,
  WATER,
  GAS,
  /** The volume of all phases at reservoir conditions. */
  RESERVOIR;

  /** As a study file spells it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The size in SI of a deck's unit for such a rate. */
  public double unit(UnitSystem units) {
    return this == GAS ? units.gasVolume() / Units.DAY : units.liquidRate();
  }

  /** The only liquid that a well injects is water. */
  public ControlMode of(Role role) {
    return this == LIQUID && role == Role.INJECTOR ? WATER : this;
  }
}
