package welltree.files.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.DeckWell;
import welltree.bridge.wells.WellOperations;
import welltree.engine.economics.CashItem;
import welltree.engine.field.ControlMode;
import welltree.engine.field.DeckSetting;
import welltree.engine.field.GroupTarget;
import welltree.engine.field.Range;
import welltree.engine.field.Role;
import welltree.engine.field.Well;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.study.Level;
import welltree.engine.study.Study;
import welltree.files.document.DocumentNode;

/** Settings that are allowed, but that give a misleading NPV if they are slips. */
final class StudyWarnings {
  private StudyWarnings() {}

  static List<String> about(Study study, Reservoir reservoir, DocumentNode root) {
    List<String> doubts = new ArrayList<>();

    for (Well well : study.wells()) {
      Optional<WellOperations> inDeck =
          reservoir.well(well.name()).map(known -> reservoir.operationsOf(known, study.schedule()));
      if (inDeck.flatMap(WellOperations::role).orElse(well.role()) != well.role()
          && !reservoir.isRunByDeck(well.name(), well.role(), well.mode(), study.schedule())) {
        doubts.add(
            "%s is %s in the study, but not in the deck."
                .formatted(
                    well.name(), well.role() == Role.INJECTOR ? "an injector" : "a producer"));
      }
    }
    doubts.addAll(aboutGasInjection(study, reservoir, root));
    doubts.addAll(aboutTheDecksOwnWells(study, reservoir));
    boolean onFlow =
        Stream.of(study.simulators().search(), study.simulators().verifier())
            .anyMatch(spec -> spec != null && spec.kind() == SimulatorSpec.Kind.FLOW);
    if (onFlow
        && !reservoir.deck().declares("GAS")
        && study.groups().stream().anyMatch(GroupTarget::ofVoidage)) {
      doubts.add(
          root.get("groups")
              .remark(
                  "Flow 2025.10 aborts on 'voidage' in a deck without gas. Use another version, or a 'rate' with 'control: reservoir'."));
    }
    for (DeckWell well : UnnamedWells.of(reservoir, study.schedule(), study.wells())) {
      Optional<Role> role = reservoir.operationsOf(well, study.schedule()).role();
      if (role.filter(study.constraints().maxRates()::containsKey).isPresent()) {
        String remark =
            "The field's limits count only the wells that the study names, and so not %s."
                + " Name it too, or lower the limit by its rate.";
        doubts.add(root.get("constraints").remark(remark.formatted(well.name())));
        break;
      }
    }
    OptionalDouble highestInjector = pressures(study, Role.INJECTOR).mapToDouble(Range::max).max();
    OptionalDouble lowestProducer = pressures(study, Role.PRODUCER).mapToDouble(Range::min).min();
    if (!study.schedule().keepsDeck()
        && highestInjector.orElse(Double.POSITIVE_INFINITY) <= lowestProducer.orElse(0)) {
      doubts.add(
          root.get("wells")
              .remark(
                  "No injector's bhp is above a producer's, so water may not flow between them."));
    }
    return doubts;
  }

  /** A search would gain by cycling gas that is sold when it comes back, and costs nothing. */
  private static List<String> aboutGasInjection(
      Study study, Reservoir reservoir, DocumentNode root) {
    DocumentNode cost = root.get("economics").get("gas-injection-cost");
    boolean injects =
        study.wells().stream()
                .anyMatch(well -> well.role() == Role.INJECTOR && well.mode() == ControlMode.GAS)
            || (study.schedule().keepsDeck() && reservoir.injectsGas(study.schedule()));
    return injects && !cost.isGiven() && !study.economics().price(CashItem.GAS).isZero()
        ? List.of(
            cost.remark(
                "Gas is injected for free, and earns its price when it is produced again. Give it a cost."))
        : List.of();
  }

  private static List<String> aboutTheDecksOwnWells(Study study, Reservoir reservoir) {
    boolean places =
        study.levels().stream().anyMatch(level -> level.searches(Level.Variables.PLACEMENT));
    return Stream.of(
            naming(
                study,
                "The base case runs these wells on the deck's values, which lie outside the study's range, so the search starts from the nearest within it: ",
                well ->
                    well.deckSettings().stream()
                        .anyMatch(setting -> setting.fit() == DeckSetting.Fit.OUTSIDE)),
            naming(
                study,
                "These wells lose the deck's connection factors if they move, which by itself changes their rates: ",
                well ->
                    places
                        && well.movable()
                        && !well.followsPath()
                        && study.schedule().keepsDeck()
                        && reservoir
                            .well(well.name())
                            .filter(DeckWell::hasGivenFactors)
                            .isPresent()),
            naming(
                study,
                "These wells are completed along their paths, so the deck's connections, workovers and segments for them have no effect: ",
                well ->
                    well.followsPath()
                        && !well.siting().startsAsInDeck()
                        && reservoir.well(well.name()).isPresent()),
            naming(
                study,
                "These wells lose the deck's connections, workovers and segments if their paths move, which by itself changes their rates: ",
                well ->
                    places
                        && well.movable()
                        && well.followsPath()
                        && well.siting().startsAsInDeck()),
            naming(
                study,
                "drilling.cost leaves out these wells, which have no path and so no measured depth: ",
                well ->
                    study.drilling().paths().costPerMetre() > 0
                        && !well.followsPath()
                        && !reservoir.isDrilled(well.name(), study.schedule())))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<String> naming(
      Study study, String introduction, Predicate<Well> condition) {
    List<String> names = study.wells().stream().filter(condition).map(Well::name).toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(introduction + String.join(", ", names) + ".");
  }

  private static Stream<Range> pressures(Study study, Role role) {
    return study.wells().stream()
        .filter(well -> well.role() == role)
        .flatMap(well -> Stream.ofNullable(well.bhp()));
  }
}
