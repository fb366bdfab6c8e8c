package welltree.bridge.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Location;
import welltree.bridge.wells.GroupInjection;
import welltree.bridge.wells.GroupProduction;
import welltree.bridge.wells.KeywordHandlers;
import welltree.bridge.wells.StateBuilder;
import welltree.bridge.wells.WellControl;
import welltree.bridge.wells.WellTarget;
import welltree.engine.field.ControlMode;
import welltree.engine.field.Role;
import welltree.engine.simulation.Intervention;
import welltree.engine.units.UnitSystem;

/**
 * Keeps one record of GCONPROD or GCONINJE at a plan's values. The deck's other limits in that
 * record stay, and so does the way in which the group shares them out.
 *
 * @param rates all with one {@link #subjectOf subject}
 */
record GroupEditor(List<Intervention.GroupRate> rates, UnitSystem units, Location location)
    implements Amendment {
  private static final int VOIDAGE_ITEM = 7;

  /** Tells the rates that go into one record from the others. */
  static List<Object> subjectOf(Intervention.GroupRate rate) {
    return List.of(rate.group(), settingOf(rate));
  }

  @Override
  public List<DeckRecord> records(Now now, StateBuilder inForce) {
    Intervention.GroupRate first = rates.get(0);
    String group = first.group();
    if (!now.unamended().groups().settings().containsKey(group)) {
      return List.of();
    }
    Optional<DeckRecord> inDeck =
        now.unamended()
            .groups()
            .of(group)
            .sourceOf(settingOf(first))
            .map(own -> own.with(1, group));
    DeckRecord none =
        first.role() == Role.PRODUCER
            ? DeckRecord.of("GCONPROD", location, group)
            : DeckRecord.of("GCONINJE", location, group, phaseOf(first));
    List<Intervention.GroupRate> limits =
        rates.stream()
            .filter(rate -> Double.isFinite(rate.values().get(now.controlStep())))
            .toList();
    DeckRecord wanted = inDeck.orElse(none);
    if (first.role() == Role.PRODUCER && !limits.isEmpty()) {
      wanted = GroupProduction.choking(wanted);
    }
    for (Intervention.GroupRate rate : limits) {
      wanted = with(rate, rate.values().get(now.controlStep()), wanted);
    }
    boolean holds =
        wanted.saysSame(
            inForce.groups().of(group).sourceOf(settingOf(first)).orElse(none).with(1, group));
    return Stream.concat(
            Stream.of(wanted).filter(unused -> !holds),
            limits.isEmpty() ? Stream.empty() : forecasts(now, inForce))
        .toList();
  }

  /**
   * Simulators differ in whether a group may cut a well on history controls. Any cuts a forecast.
   */
  private Stream<DeckRecord> forecasts(Now now, StateBuilder inForce) {
    List<DeckRecord> records = new ArrayList<>();
    now.unamended()
        .wells()
        .forEach(
            (name, well) -> {
              WellControl control = well.control();
              if (control != null
                  && control.isHistory()
                  && control.role() == rates.get(0).role()
                  && now.unamended().groups().lineOf(well.group()).contains(rates.get(0).group())
                  && (requireNonNull(inForce.well(name).orElseThrow().control()).isHistory()
                      || !now.unamended().eventsOf(name).isEmpty())) {
                records.add(control.asForecast().toRecord(name, well.status()));
              }
            });
    return records.stream();
  }

  private DeckRecord with(Intervention.GroupRate rate, double value, DeckRecord record) {
    boolean produces = rate.role() == Role.PRODUCER;
    boolean inReservoir = rate.mode() == ControlMode.RESERVOIR;
    int item =
        produces
            ? GroupProduction.itemOf(rate.mode())
            : rate.ofVoidage() ? VOIDAGE_ITEM : inReservoir ? 5 : 4;
    String control =
        produces
            ? WellTarget.of(rate.mode()).name()
            : rate.ofVoidage() ? "VREP" : inReservoir ? "RESV" : "RATE";
    String written =
        rate.ofVoidage()
            ? Double.toString(value)
            : WellTarget.of(rate.mode()).written(value, units);
    if (!rate.replaces() && !record.isDefault(item) && !record.isNumber(item)) {
      throw record.error(
          "item %s is a user-defined quantity, which cannot be combined with the study's limit on the field. Put the limit into the quantity, or give FIELD a target in 'groups'."
              .formatted(item));
    }
    boolean decksIsLower =
        !rate.replaces()
            && record.isNumber(item)
            && record.number(item) < Double.parseDouble(written);
    DeckRecord limited = decksIsLower ? record : record.with(item, written);
    int controlItem = produces ? 2 : 3;
    // Flow 2022.10 heeds a group's reservoir volume only as its control.
    return record.word(controlItem, "NONE").equals("NONE") || (produces && inReservoir)
        ? limited.with(controlItem, control)
        : limited;
  }

  private static String settingOf(Intervention.GroupRate rate) {
    return rate.role() == Role.PRODUCER
        ? KeywordHandlers.GCONPROD.name()
        : GroupInjection.of(phaseOf(rate)).name();
  }

  private static ControlMode phaseOf(Intervention.GroupRate rate) {
    return rate.mode() == ControlMode.GAS ? ControlMode.GAS : ControlMode.WATER;
  }
}
