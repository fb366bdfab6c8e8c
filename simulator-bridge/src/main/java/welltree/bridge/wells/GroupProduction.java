package welltree.bridge.wells;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import welltree.bridge.deck.DeckRecord;
import welltree.engine.field.ControlMode;
import welltree.engine.units.UnitSystem;

/**
 * GCONPROD.
 *
 * @param restricts whether it may hold wells back at all
 * @param rates in m³/s, the limits to which its wells are choked
 * @param available whether a higher group's limit may cut its rate
 * @param guideRate empty if its wells share in a higher target directly, or by the formula
 * @param byFormula whether GUIDERAT gives its guide rate
 */
public record GroupProduction(
    boolean restricts,
    Map<ControlMode, Double> rates,
    boolean available,
    Optional<GuideRate> guideRate,
    boolean byFormula) {

  static final GroupProduction NONE =
      new GroupProduction(false, Map.of(), true, Optional.empty(), false);

  /** For each rate: its item, and the item of its action. */
  private record Limit(ControlMode mode, int item, int action) {}

  private static final List<Limit> LIMITS =
      List.of(
          new Limit(ControlMode.OIL, 3, 7),
          new Limit(ControlMode.WATER, 4, 11),
          new Limit(ControlMode.GAS, 5, 12),
          new Limit(ControlMode.LIQUID, 6, 13),
          new Limit(ControlMode.RESERVOIR, 14, 7));

  /** A rate other than the one in control is a limit only if its action is RATE. */
  static GroupProduction of(DeckRecord record, UnitSystem units) {
    String control = record.word(2, "NONE");
    Map<ControlMode, Double> rates = new EnumMap<>(ControlMode.class);
    for (Limit limit : LIMITS) {
      boolean chokes = record.word(limit.action, record.word(7, "NONE")).equals("RATE");
      if (record.quantity(limit.item, -1) >= 0
          && (chokes || control.equals(WellTarget.of(limit.mode).name()))) {
        rates.put(limit.mode, record.number(limit.item) * limit.mode.unit(units));
      }
    }
    double guideRate = record.quantity(9, 0);
    return new GroupProduction(
        !(control.equals("NONE") && record.word(7, "NONE").equals("NONE") && rates.isEmpty()),
        Collections.unmodifiableMap(rates),
        record.word(8, "YES").startsWith("Y") || control.equals("FLD"),
        GuideRate.phase(record.word(10, ""))
            .filter(phase -> guideRate > 0)
            .map(phase -> GuideRate.of(guideRate, phase, units)),
        record.word(10, "").equals("FORM"));
  }
}
