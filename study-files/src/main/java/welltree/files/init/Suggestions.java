package welltree.files.init;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.bridge.model.Reservoir;
import welltree.bridge.model.WellZones;
import welltree.bridge.wells.KeywordHandlers;
import welltree.engine.field.ControlMode;
import welltree.engine.field.Range;
import welltree.engine.field.Role;
import welltree.engine.field.Well;
import welltree.engine.field.Zone;
import welltree.engine.simulation.ScheduledWell;
import welltree.files.text.DeckUnits;

/** Further decisions that suit a deck, as comments that work once their mark is taken away. */
record Suggestions(Reservoir reservoir, List<Well> wells) {
  private static final int MOST_ZONES = 3;

  /** Under the entry of some wells that are run alike. */
  List<String> forEntry(List<Well> alike) {
    List<String> lines = new ArrayList<>();
    IntStream.iterate(MOST_ZONES, count -> count > 1, count -> count - 1)
        .filter(count -> alike.stream().allMatch(well -> hasCellsFor(count, well)))
        .findFirst()
        .ifPresent(
            count ->
                lines.addAll(
                    List.of(
                        "#zones: " + count,
                        "#zone-control: on-off  # open or shut in each control step")));
    if (alike.get(0).role() == Role.PRODUCER) {
      conversion().ifPresent(lines::add);
    }
    return lines;
  }

  /** Under {@code levels}. */
  List<String> levels(int simulations) {
    return conversion()
        .map(
            unused ->
                "  #- {optimize: completions, simulations: %s}  # for 'convert'"
                    .formatted(simulations))
        .stream()
        .toList();
  }

  /** The whole of {@code groups}; nothing where no group has a target to choose. */
  List<String> groups() {
    DeckUnits units = new DeckUnits(reservoir.units());
    List<String> entries = new ArrayList<>();
    reservoir
        .schedule()
        .stateBefore(reservoir.schedule().duration())
        .groups()
        .settings()
        .forEach(
            (group, settings) ->
                settings.get(KeywordHandlers.GCONPROD).rates().entrySet().stream()
                    .filter(limit -> limit.getValue() > 0)
                    .limit(1)
                    .forEach(
                        limit ->
                            entries.add(
                                "#  - {name: %s, control: %s, rate: %s}"
                                    .formatted(
                                        YamlText.quoted(group),
                                        limit.getKey().label(),
                                        units.rates(
                                            new Range(0, limit.getValue()), limit.getKey())))));
    waterInjector()
        .ifPresent(
            unused ->
                entries.add(
                    "#  - {name: FIELD, voidage: [0.8, 1.2]}  # injected over produced, in the reservoir"));
    return entries.isEmpty()
        ? List.of()
        : Stream.concat(Stream.of("", "#groups:"), entries.stream()).toList();
  }

  /** Like the deck's own injectors, where a producer can be spared. */
  private Optional<String> conversion() {
    DeckUnits units = new DeckUnits(reservoir.units());
    return waterInjector()
        .filter(unused -> wells.stream().filter(well -> well.role() == Role.PRODUCER).count() > 1)
        .flatMap(
            injector ->
                Optional.ofNullable(injector.bhp())
                    .map(
                        bhp ->
                            "#convert: {to: injector, cost: 2 M USD, downtime: 30 days, %sbhp: %s}"
                                .formatted(
                                    injector.rate() == null
                                        ? ""
                                        : "rate: " + units.rates(injector.rate()) + ", ",
                                    units.pressures(bhp))));
  }

  private Optional<Well> waterInjector() {
    return wells.stream()
        .filter(well -> well.role() == Role.INJECTOR && well.mode() == ControlMode.WATER)
        .findFirst();
  }

  private boolean hasCellsFor(int count, Well well) {
    WellZones zones =
        new WellZones(
            reservoir,
            ScheduledWell.of(well, well.siting().start(), List.of(), null, null),
            Zone.intervals(count));
    return zones.connections().stream().map(zones::zoneOf).distinct().count() == count;
  }
}
