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
  private record Limit(ControlMode mode, int item, int action) {
    String actionIn(DeckRecord record) {
      return record.word(action, record.word(7, "NONE"));
    }

    /** A rate other than the one in control is a limit only if its action is RATE. */
    boolean chokes(DeckRecord record) {
      return actionIn(record).equals("RATE")
          || record.word(2, "NONE").equals(WellTarget.of(mode).name());
    }
  }

  private static final List<Limit> LIMITS =
      List.of(
          new Limit(ControlMode.OIL, 3, 7),
          new Limit(ControlMode.WATER, 4, 11),
          new Limit(ControlMode.GAS, 5, 12),
          new Limit(ControlMode.LIQUID, 6, 13),
          new Limit(ControlMode.RESERVOIR, 14, 7));

  /** Where a record has the limit on a rate. */
  public static int itemOf(ControlMode mode) {
    return LIMITS.stream().filter(limit -> limit.mode == mode).findFirst().orElseThrow().item;
  }

  /**
   * A record that means the same, and in which any further rate would be a limit too.
   *
   * @throws BadInputException if a rate that is passed has wells shut or worked over
   */
  public static DeckRecord choking(DeckRecord record) {
    DeckRecord choking = record.with(7, "RATE");
    for (Limit limit : LIMITS) {
      if (!record.isDefault(limit.item) && !limit.chokes(record)) {
        if (!limit.actionIn(record).equals("NONE")) {
          throw record.error(
              "this answers a rate that is passed with %s, which cannot be combined with the study's limit or target for the group. Change that to RATE, or remove the study's."
                  .formatted(limit.actionIn(record)));
        }
        choking = choking.with(limit.item, null);
      }
      choking =
          limit.action == 7 || record.isDefault(limit.action)
              ? choking
              : choking.with(limit.action, "RATE");
    }
    return choking;
  }

  static GroupProduction of(DeckRecord record, UnitSystem units) {
    String control = record.word(2, "NONE");
    Map<ControlMode, Double> rates = new EnumMap<>(ControlMode.class);
    for (Limit limit : LIMITS) {
      if (limit.chokes(record) && record.quantity(limit.item, -1) >= 0) {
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
