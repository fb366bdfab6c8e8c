package welltree.bridge.wells;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;
import welltree.engine.field.Role;
import welltree.engine.units.UnitSystem;

/** How a deck runs one well, followed through its schedule. */
final class Operation {
  private final UnitSystem units;
  private final Map<Role, Double> rates = new EnumMap<>(Role.class);
  private final Map<Role, Double> pressures = new EnumMap<>(Role.class);
  private @Nullable Role firstMentioned;
  private @Nullable Role firstFlowing;
  private @Nullable Role current;
  private double rate;
  private double bhp;
  private boolean injectsWater;
  private @Nullable Double maxWaterCut;

  Operation(UnitSystem units) {
    this.units = units;
  }

  void accept(String keyword, DeckRecord record) {
    switch (keyword) {
      case "WCONPROD" ->
          run(Role.PRODUCER, record.word(2, "OPEN"), liquid(record, 4), given(record, 9));
      case "WCONHIST" ->
          run(
              Role.PRODUCER,
              record.word(2, "OPEN"),
              given(record, 4) + given(record, 5),
              given(record, 10));
      case "WCONINJE" -> inject(record, 5, 7);
      case "WCONINJH" -> inject(record, 4, 5);
      case "WELTARG" -> retarget(record);
      case "WECON" ->
          maxWaterCut =
              given(record, 4) > 0 && given(record, 4) < 1
                  ? Double.valueOf(given(record, 4))
                  : maxWaterCut;
      default -> throw new IllegalArgumentException(keyword + " does not run a well");
    }
  }

  @Nullable Role role() {
    return firstFlowing != null ? firstFlowing : firstMentioned;
  }

  boolean injectsGas() {
    return role() == Role.INJECTOR && !injectsWater;
  }

  Limits limits(ToDoubleFunction<Role> groupRate) {
    Role role = role();
    Double largest = rates.get(role);
    return new Limits(
        role == null || largest == null ? null : Math.min(largest, groupRate.applyAsDouble(role)),
        pressures.get(role),
        role == Role.PRODUCER ? maxWaterCut : null);
  }

  private void inject(DeckRecord record, int rateItem, int bhpItem) {
    boolean water = record.word(2).startsWith("WAT");
    injectsWater |= water;
    run(
        Role.INJECTOR,
        record.word(3, "OPEN"),
        water ? given(record, rateItem) : 0,
        given(record, bhpItem));
  }

  private void retarget(DeckRecord record) {
    double value = given(record, 3);
    switch (record.word(2)) {
      case "BHP" -> bhp = value;
      case "LRAT" -> rate = value;
      case "ORAT", "WRAT" -> rate = current == Role.INJECTOR ? value : Math.max(rate, value);
      default -> {}
    }
  }

  private void run(Role role, String status, double rate, double bhp) {
    current = role;
    firstMentioned = firstMentioned == null ? role : firstMentioned;
    if (firstFlowing == null && status.equals("OPEN") && (rate > 0 || bhp > 0)) {
      firstFlowing = role;
    }
    this.rate = rate;
    this.bhp = bhp;
  }

  /** Notes the limits in force as time moves on. One that was replaced at once never applied. */
  void settle() {
    if (current != null && rate > 0) {
      rates.merge(current, rate * units.liquidRate(), Math::max);
    }
    if (current != null && bhp > 0) {
      pressures.merge(
          current, bhp * units.pressure(), current == Role.INJECTOR ? Math::max : Math::min);
    }
  }

  /** Of limits on oil, water, gas and liquid: that on liquid, or else the first two together. */
  static double liquid(DeckRecord record, int oilItem) {
    double liquid = given(record, oilItem + 3);
    return liquid > 0 ? liquid : given(record, oilItem) + given(record, oilItem + 1);
  }

  /** Zero for an item that is defaulted or is a user-defined quantity. */
  static double given(DeckRecord record, int item) {
    return record.isNumber(item) ? record.number(item) : 0;
  }
}
