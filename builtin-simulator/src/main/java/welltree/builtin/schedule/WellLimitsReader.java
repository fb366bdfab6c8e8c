package welltree.builtin.schedule;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.wells.WellControl;
import welltree.bridge.wells.WellTarget;
import welltree.builtin.wells.SurfaceRates;
import welltree.engine.field.ControlMode;
import welltree.engine.field.Role;
import welltree.engine.units.UnitSystem;
import welltree.engine.units.Units;

/** Turns a well's control record into its limits, with the lift tables defined so far. */
final class WellLimitsReader {
  /** An injector's limit where the deck gives none. */
  private static final double HIGHEST_BHP = 100_000 * Units.PSI;

  private final Deck deck;
  private final UnitSystem units;
  private final Map<String, LiftTable> tables = new HashMap<>();

  WellLimitsReader(Deck deck) {
    this.deck = deck;
    this.units = deck.units();
  }

  /** Takes a table of VFPPROD or VFPINJ, whose first record is {@code header}. */
  void define(DeckRecord header, LiftTable table) {
    tables.put(header.keyword() + header.integer(1), table);
  }

  WellLimits of(WellControl control) {
    boolean producer = control.role() == Role.PRODUCER;
    if (!producer && control.phase() == ControlMode.GAS && !deck.declares("GAS")) {
      throw control
          .source()
          .error("the well injects gas, but the deck has no GAS. Correct item 2.");
    }
    Map<ControlMode, Double> rates = new EnumMap<>(ControlMode.class);
    for (ControlMode mode : ControlMode.values()) {
      control
          .value(WellTarget.of(mode), units)
          .ifPresent(rate -> rates.put(mode, Math.max(0, rate)));
    }
    SurfaceRates observed = null;
    if (control.isObservedVoidage()) {
      DeckRecord record = control.source();
      observed =
          new SurfaceRates(
              record.number(4, 0) * units.liquidRate(),
              record.number(5, 0) * units.liquidRate(),
              record.number(6, 0) * ControlMode.GAS.unit(units));
      rates.clear();
    }
    return new WellLimits(
        producer ? null : control.phase(),
        control.value(WellTarget.BHP, units).orElse(producer ? Units.ATMOSPHERE : HIGHEST_BHP),
        rates,
        observed,
        tubingHead(control, producer ? "VFPPROD" : "VFPINJ"));
  }

  private WellLimits.@Nullable TubingHeadLimit tubingHead(WellControl control, String keyword) {
    double pressure = control.value(WellTarget.THP, units).orElse(0);
    if (pressure <= 0) {
      return null;
    }
    DeckRecord source = control.source();
    DeckRecord items =
        DeckRecord.of(
            source.keyword(),
            source.location(),
            control.targets().get(WellTarget.VFP),
            control.targets().get(WellTarget.LIFT));
    LiftTable table = tables.get(keyword + items.integer(1, 0));
    if (table == null) {
      throw source.error(
          "a THP limit needs a lift table, and no "
              + keyword
              + " before it has the number "
              + items.integer(1, 0)
              + ". Give the table, or correct its number.");
    }
    return new WellLimits.TubingHeadLimit(pressure, table, items.number(2, 0));
  }
}
